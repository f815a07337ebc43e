#pragma once

#include <string>
#include <utility>
#include <vector>

#include "formats/input/parsing/graph_sink.hpp"

namespace dompat::input {

/// Keeps what a parser finds until it is known to be the right reading. A bad record shows that it
/// is not, and is thrown as an InputError.
class HeldGraphs : public GraphSink {
 public:
  struct Item {
    ParsedGraph graph;
    std::optional<std::string> record;  ///< in place of the graph
    std::string label;
    std::uint64_t line = here;
  };

  void add_graph(ParsedGraph graph, std::string_view label) override {
    bytes_ += sizeof(Item) + memory_of(graph) + label.size();
    items_.push_back({std::move(graph), std::nullopt, std::string(label)});
  }
  void add_record(std::string_view record, std::string_view label, std::uint64_t line) override {
    bytes_ += sizeof(Item) + record.size() + label.size();
    items_.push_back({{}, std::string(record), std::string(label), line});
  }
  void add_bad(std::string_view cause, std::uint64_t /*line*/) override {
    throw InputError(std::string(cause));
  }
  void warn(std::string_view message, std::uint64_t line) override {
    warnings_.emplace_back(message, line);
  }

  const std::vector<Item>& items() const { return items_; }
  std::size_t bytes() const { return bytes_; }

  void pass_to(GraphSink& sink) {
    for (const auto& [message, line] : warnings_) sink.warn(message, line);
    for (Item& item : items_) {
      item.record ? sink.add_record(*item.record, item.label, item.line)
                  : sink.add_graph(std::move(item.graph), item.label);
    }
    clear();
  }

  void clear() {
    items_.clear();
    warnings_.clear();
    bytes_ = 0;
  }

 private:
  std::vector<Item> items_;
  std::vector<std::pair<std::string, std::uint64_t>> warnings_;
  std::size_t bytes_ = 0;
};

}  // namespace dompat::input
