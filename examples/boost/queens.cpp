// How few queens guard a whole chessboard without attacking each other?
#include <boost/graph/adjacency_list.hpp>
#include <cstdlib>
#include <dompat/boost.hpp>
#include <iostream>

namespace {

struct Square {
  int file = 0;
  int rank = 0;
};

using Board = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Square>;

Board queen_moves(int side) {
  Board board;
  for (int index = 0; index < side * side; ++index) {
    const auto square = add_vertex(Square{index / side, index % side}, board);
    for (auto other = square; other-- > 0;) {
      const int files = std::abs(board[square].file - board[other].file);
      const int ranks = std::abs(board[square].rank - board[other].rank);
      if (files == 0 || ranks == 0 || files == ranks) add_edge(square, other, board);
    }
  }
  return board;
}

}  // namespace

int main() try {
  dompat::Matcher matcher(dompat::Pattern("I1.."));
  for (int side = 4; side <= 8; ++side) {
    const Board board = queen_moves(side);
    const auto result = dompat::find_match(matcher, board);
    if (result.answer != dompat::Answer::yes) return EXIT_FAILURE;

    std::cout << side << " by " << side << ": " << result.witness.size() << " queens, on";
    for (const auto square : result.witness) {
      std::cout << ' ' << static_cast<char>('a' + board[square].file) << board[square].rank + 1;
    }
    std::cout << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return EXIT_FAILURE;
}
