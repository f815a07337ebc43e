#include <doctest/doctest.h>

#include <array>
#include <limits>
#include <numeric>
#include <set>
#include <string>

#include "instances.hpp"
#include "screen/formula/appraiser.hpp"
#include "screen/query.hpp"

namespace dompat::testing {
namespace {

// The made-up graph is edgeless. Its sizes are gamma, gamma_t and gamma_c, with 0 for none.
constexpr std::array<const char*, 3> size_words{"gamma", "gamma_t", "gamma_c"};
using Truth = std::array<std::int64_t, 3>;

/// Evaluates one expression, with a solver that knows the truth.
class Trial {
 public:
  Trial(const std::string& text, Vertex order) : order_(order) {
    add_tally(query_, "gamma,gamma_t,gamma_c," + text);
    appraiser_.emplace(
        query_.formula, query_.sizes,
        [this](std::size_t, const CopyRequest&, const Deadline&, std::vector<MemberCount>& counts) {
          questions += questions.empty() ? "count" : " count";
          counts = {{0, std::numeric_limits<std::int64_t>::max()}, {1, extra_copies}};
          return Answer::yes;
        });
  }

  /// Sizes that are `slow` run out of time at once.
  std::string value(const Truth& truth, std::set<std::size_t> slow = {}) {
    questions.clear();
    const auto ask = [&](std::size_t size, Wanted wanted, Vertex most,
                         const Deadline& given) -> Decision {
      questions += (questions.empty() ? "" : " ") + std::string(size_words[size]) +
                   (wanted == Wanted::any ? "<=" : " up to ") + std::to_string(most);
      if (given.end < deadline.end) questions += "?";
      if (slow.contains(size)) return reached;
      if (truth[size] == 0 || truth[size] > most) return {};
      const auto found = wanted == Wanted::any ? most : truth[size];
      return {.answer = Answer::yes, .target = members_below(query_.sizes[size], found)};
    };
    appraiser_->load(GraphView(order_, {}));
    Value value;
    if (!appraiser_->evaluate(query_.formula.columns.back(), deadline, ask, value))
      return "undecided";
    return value ? value->text() : "none";
  }

  std::string questions;           ///< with a ? for those that got only part of the time
  std::uint64_t extra_copies = 0;  ///< beyond the largest number
  Deadline deadline;
  Decision reached{.answer = Answer::undecided};

 private:
  Vertex order_;
  Query query_;
  std::optional<Appraiser> appraiser_;
};

std::string value_of(const std::string& text) {
  return Trial(text, 10).value({3, 0, 5});
}

/// The reference: a plain evaluation with small numbers. 0/0 is none, and 1/0 infinity.
struct Plain {
  std::int64_t top = 0;
  std::int64_t bottom = 0;

  bool is(std::int64_t truth) const { return bottom != 0 && top == truth; }
  std::string text() const {
    if (bottom == 0) return top == 0 ? "none" : "inf";
    return std::to_string(top) + (bottom == 1 ? "" : "/" + std::to_string(bottom));
  }
};

Plain plain(std::int64_t top, std::int64_t bottom) {
  if (bottom == 0) return {};
  const std::int64_t divisor = std::gcd(top, bottom) * (bottom < 0 ? -1 : 1);
  return {top / divisor, bottom / divisor};
}

Plain integer_operation(const std::string& sign, Plain a, Plain b) {
  if (b.bottom != 1) return {};
  if (sign == "%")
    return a.bottom != 1 || b.top == 0 ? Plain{} : Plain{(a.top % b.top + b.top) % b.top, 1};
  Plain power{1, 1};
  for (auto times = std::abs(b.top); times > 0; --times)
    power = {power.top * a.top, power.bottom * a.bottom};
  return b.top < 0 ? plain(power.bottom, power.top) : power;
}

Plain plain_truth(bool holds) {
  return {holds ? 1 : 0, 1};
}

Plain plain_comparison(const std::string& sign, std::int64_t left, std::int64_t right) {
  if (sign == "!=") return plain_truth(left != right);
  const char relation = left < right ? '<' : '>';
  return plain_truth(sign.find(left == right ? '=' : relation) != std::string::npos);
}

Plain plain_operation(const std::string& sign, Plain a, Plain b) {
  if (sign == " and " && (a.is(0) || b.is(0))) return plain_truth(false);
  if (sign == " or " && (a.is(1) || b.is(1))) return plain_truth(true);
  if (a.text() == "none" || b.text() == "none") return {};
  if ((a.bottom == 0 || b.bottom == 0) && sign.find_first_of("+-*/%^") == 0) return {};
  if (sign == "%" || sign == "^") return integer_operation(sign, a, b);
  const std::int64_t left = a.top * b.bottom;
  const std::int64_t right = b.top * a.bottom;
  if (sign == "+") return plain(left + right, a.bottom * b.bottom);
  if (sign == "-") return plain(left - right, a.bottom * b.bottom);
  if (sign == "*") return plain(a.top * b.top, a.bottom * b.bottom);
  if (sign == "/") return plain(left, right);
  if (sign == "min") return left < right ? a : b;
  if (sign == "max") return left < right ? b : a;
  if (sign == " and " || sign == " or ") return a;
  return plain_comparison(sign, left, right);
}

struct Sample {
  std::string text;
  std::function<Plain(const Truth&)> value;
};

class Sampler {
 public:
  Sampler(Random& random, Vertex order, unsigned sizes)
      : random_(random), order_(order), sizes_(sizes) {}

  Sample number(unsigned depth) {
    if (depth == 0 || random_.chance(0.3)) return leaf();
    if (random_.chance(0.8)) {
      return joined({"+", "-", "*", "/", "%", "min", "max"},
                    {number(depth - 1), number(depth - 1)});
    }
    if (random_.chance(0.4)) return joined({"^"}, {leaf(), constant(-2, 3)});
    const Sample inner = number(depth - 1);
    const bool up = random_.chance(0.5);
    return {(up ? "ceil(" : "floor(") + inner.text + ")", [=](const Truth& truth) {
              Plain x = inner.value(truth);
              while (x.bottom != 0 && x.top % x.bottom != 0) x.top += up ? 1 : -1;
              return plain(x.top, x.bottom);
            }};
  }

  Sample condition(unsigned depth) {
    if (depth == 0 || random_.chance(0.3)) {
      return joined({"<", "<=", "==", "!=", ">=", ">"}, {number(2), number(1)});
    }
    if (random_.chance(0.7)) {
      return joined({" and ", " or "}, {condition(depth - 1), condition(depth - 1)});
    }
    const Sample inner = condition(depth - 1);
    return {"not " + inner.text, [=](const Truth& truth) {
              return plain_operation("-", {1, 1}, inner.value(truth));
            }};
  }

 private:
  Sample leaf() {
    if (random_.chance(0.5)) {
      const unsigned size = random_.between(3 - sizes_, 2);
      return {size_words[size],
              [=](const Truth& truth) { return plain(truth[size], truth[size] == 0 ? 0 : 1); }};
    }
    if (random_.chance(0.1)) return {"inf", [](const Truth&) { return Plain{1, 0}; }};
    return random_.chance(0.3) ? Sample{"n", constant(order_, order_).value} : constant(-3, 6);
  }

  Sample constant(std::int64_t least, std::int64_t most) {
    const std::int64_t number = least + random_.between(0, most - least);
    return {'(' + std::to_string(number) + ')', [=](const Truth&) { return plain(number, 1); }};
  }

  Sample joined(const std::vector<std::string>& signs, const std::array<Sample, 2>& sides) {
    const std::string& sign = signs[random_.between(0, signs.size() - 1)];
    const bool is_call = sign[0] == 'm';
    return {
        (is_call ? sign : "") + "(" + sides[0].text + (is_call ? "," : sign) + sides[1].text + ")",
        [=](const Truth& truth) {
          return plain_operation(sign, sides[0].value(truth), sides[1].value(truth));
        }};
  }

  Random& random_;
  Vertex order_;
  unsigned sizes_;
};

TEST_CASE("random formulas agree with a plain evaluation, also when a size runs out of time") {
  Random random(1);
  for (unsigned round = 0; round < 400; ++round) {
    const Vertex order = random.between(2, 12);
    Sampler sampler(random, order, 3);
    const Sample sample = round % 2 == 0 ? sampler.condition(3) : sampler.number(3);
    Trial trial(sample.text, order);
    for (unsigned graph = 0; graph < 20; ++graph) {
      const auto size = [&](unsigned least) {
        return random.chance(0.2) ? 0 : random.between(least, order);
      };
      const Truth truth{random.between(1, order), size(2), size(1)};
      INFO(sample.text, " with n=", order, " and ", truth[0], ",", truth[1], ",", truth[2]);
      const std::string expected = sample.value(truth).text();
      CHECK(trial.value(truth) == expected);
      const std::string hurried = trial.value(truth, {random.between(0, 2)});
      CHECK((hurried == expected || hurried == "undecided"));
    }
  }
}

TEST_CASE("one size is asked for, and leaves a graph undecided, only if the value depends on it") {
  Random random(2);
  for (unsigned round = 0; round < 400; ++round) {
    const Vertex order = random.between(2, 12);
    Sampler sampler(random, order, 1);
    const Sample sample = round % 2 == 0 ? sampler.condition(2) : sampler.number(3);
    const Vertex least = random.between(1, order);
    const Vertex most = random.between(least, order);
    const auto outcome = [&](std::int64_t from, std::int64_t to) {
      std::set<std::string> values;
      for (std::int64_t size = from; size <= to; ++size) {
        values.insert(sample.value({1, 2, size}).text());
      }
      return values.size() == 1 ? *values.begin() : "undecided";
    };
    INFO(sample.text, " with n=", order, " and bounds ", least, ",", most);
    Trial trial(sample.text, order);
    CHECK(trial.value({1, 2, least}, {2}) == outcome(0, order));
    CHECK(trial.questions.empty() == (outcome(0, order) != "undecided"));
    trial.reached.at_least = least;
    trial.reached.at_most = most;
    const std::string bounded = trial.value({1, 2, least}, {2});
    if (outcome(least, most) == "undecided" || bounded != "undecided") {
      CHECK(bounded == outcome(least, most));
    } else {
      // A question that was asked up to k says nothing of what lies beyond k + 1.
      CHECK(std::stoul(trial.questions.substr(trial.questions.find_last_of("= ") + 1)) + 1 < least);
    }
  }
}

TEST_CASE("the solver gets the easiest questions that settle the value") {
  const std::vector<std::array<std::string, 2>> cases{
      {"gamma <= 3", "gamma<=3"},
      {"5*gamma > 2*n", "gamma<=8"},
      {"not gamma/n < 1/3", "gamma<=6"},
      {"gamma == 5", "gamma<=4 gamma<=5"},
      {"gamma == 2 or gamma == 3", "gamma<=1 gamma<=3"},
      {"gamma", "gamma up to 20"},
      {"min(gamma, 4)", "gamma up to 3"},
      {"gamma < gamma_t", "gamma up to 20 gamma_t<=5 gamma_t<=20"},
      {"gamma_c > 3 and n > 20", ""},
      {"gamma_c > 3 or gamma <= n", ""},
      {"gamma <= 5 or gamma_c > 3", "gamma<=5"},
      {"floor((gamma + 1)/2)", "gamma up to 18"},
      {"gamma^2 <= n", "gamma<=4"},
      {"gamma_c > 3 and alpha < 20", ""},
      {"gamma_c > 3 or planar", ""},
      {"count(K1..) > 3 or gamma <= 5", "gamma<=5"},
      {"count(K1..) > 3 or gamma <= 4", "gamma<=4 count"},
      {"0*gamma + max(gamma, n) + gamma_t", "gamma_t up to 20"},
  };
  for (const auto& [text, questions] : cases) {
    Trial trial(text, 20);
    trial.value({5, 6, 7});
    CHECK(trial.questions == questions);
  }
  CHECK(Trial("gamma_c > 3 or gamma < 9", 20).value({5, 6, 7}, {2}) == "1");
}

TEST_CASE("under a time limit, each of several sizes first gets a glance") {
  const std::vector<std::array<std::string, 3>> cases{
      {"gamma_c > 3 or gamma < 9", "1", "gamma_c<=3? gamma<=8?"},
      {"gamma_c > 3 or gamma < 3", "undecided", "gamma_c<=3? gamma<=2? gamma_c<=3"},
      {"gamma < 3 or gamma_c > 3", "undecided", "gamma<=2? gamma_c<=3"},
      {"gamma_c > 3", "undecided", "gamma_c<=3"},
  };
  for (const auto& [text, value, questions] : cases) {
    Trial trial(text, 20);
    trial.deadline.end = Deadline::Clock::now() + std::chrono::hours(1);
    CHECK(trial.value({5, 6, 7}, {2}) == value);
    CHECK(trial.questions == questions);
  }
}

TEST_CASE("precedence, spellings and none") {
  const std::vector<std::array<std::string, 2>> cases{
      {"1 + 2*3 - 4/6", "19/3"},
      {"8/4/2 - 1 - +1", "-1"},
      {"floor(-7/2) + ceil(-7/2)*10", "-34"},
      {"max(1, n/3, min(2, 3))", "10/3"},
      {"1 < 2 or 1 > 2 and 1 > 2", "1"},
      {"not 1 < 2 or 2 = 2", "1"},
      {"!(1 < 2 && 2 <= 2) || m != 0", "0"},
      {"2 < gamma <= 3 < n", "1"},
      {"not 2 < gamma < 3", "1"},
      {"components + mindeg + maxdeg", "10"},
      {"n/m", "none"},
      {"0*gamma_t", "none"},
      {"min(gamma_t, 1)", "none"},
      {"not gamma_t > 1", "none"},
      {"gamma_t > 1 or n > 1", "1"},
      {"gamma_t > 1 and n < 1", "0"},
      {"size( any:1.. )", "3"},
      {"7 % 3 + 10*(-7 % 3)", "21"},
      {"7 % -3", "-2"},
      {"2*7 % 4*3", "6"},
      {"n % m", "none"},
      {"n/4 % 2", "none"},
      {"-2^2 + 2^3^2", "508"},
      {"2*3^-2 + 0^0", "11/9"},
      {"(-n/4)^3", "-125/8"},
      {"0^-1", "none"},
      {"2^(n/4)", "none"},
      {"(-1)^9223372036854775807", "-1"},
      {"girth", "inf"},
      {"girth >= 6 and girth == diameter == inf", "1"},
      {"0*girth", "none"},
      {"-girth", "none"},
      {"floor(girth)", "none"},
      {"min(girth, 5)", "5"},
      {"max(girth, 5)", "inf"},
      {"max(girth, gamma_t)", "none"},
      {"planar and not bipartite", "0"},
  };
  for (const auto& row : cases) {
    INFO(row[0]);
    CHECK(value_of(row[0]) == row[1]);
  }
}

TEST_CASE("a quantity that may be infinite has every case within its range") {
  using Beyond = QuantityBounds::Beyond;
  Random random(4);
  for (unsigned round = 0; round < 1500; ++round) {
    Sampler sampler(random, 6, 3);
    Query query;
    add_tally(query, (round % 2 == 0 ? sampler.condition(1) : sampler.number(2)).text);
    const Formula& formula = query.formula;
    Facts wide{{6}, {}};
    Facts exact = wide;
    for (std::size_t index = 0; index < formula.quantities.size(); ++index) {
      const std::int64_t least = random.between(1, 4);
      const std::int64_t most = least + random.between(0, 2);
      const std::int64_t drawn = random.between(least, most + 1);
      const Beyond beyond = random.chance(0.7) ? Beyond::infinity : Beyond::none;
      wide.quantities.push_back({least, most, beyond});
      exact.quantities.push_back(
          {drawn, std::min(drawn, most), drawn > most ? beyond : Beyond::nothing});
    }
    const auto range_with = [&](const Facts& facts) {
      std::vector<Range> ranges(formula.nodes.size());
      evaluate_ranges(formula, 0, ranges.size() - 1, facts, ranges);
      return ranges.back();
    };
    INFO(formula.columns[0].text);
    const Range range = range_with(wide);
    REQUIRE(range_with(exact).is_settled());
    if (const Value value = range_with(exact).value(); !value || value->is_infinite()) {
      CHECK((value ? range.may_be_infinite : range.may_be_none));
    } else {
      CHECK((range.may_be_number &&
             (range.unbounded || (range.least <= *value && *value <= range.most))));
    }
  }
}

TEST_CASE("an overflow is an error where it matters, and nowhere else") {
  const std::string most = std::to_string(std::numeric_limits<std::int64_t>::max());
  CHECK(value_of(most + "/3*3") == most);
  CHECK(value_of("(" + most + "-1)/" + most + " > (" + most + "-2)/(" + most + "-1)") == "1");
  CHECK(value_of(most + "+1 > 0 or gamma < 4") == "1");
  CHECK(value_of(most + "/3*gamma") == most);
  for (const std::string& text : {most + "+1", "-" + most + "-1", "1/" + most + "/2",
                                  most + "*gamma > 0", most + "+n > 0 and gamma < 4"}) {
    CHECK_THROWS_WITH_AS(value_of(text), doctest::Contains("overflow"), Error);
  }
  CHECK_THROWS_AS(value_of("2^63"), Error);
  CHECK(value_of("count(K1..)") == most);
  Trial beyond("count(K1..) <= " + most + " or gamma < 4", 10);
  beyond.extra_copies = 1;
  CHECK(beyond.value({3, 0, 5}) == "1");
  CHECK_THROWS_AS(beyond.value({4, 0, 5}), Error);
}

TEST_CASE("a packed graph has the measures of its list of edges") {
  Query query;
  add_tally(query, "n,m,mindeg,maxdeg,components");
  Measurer measurer(query.formula);
  Random random(3);
  for (unsigned round = 0; round < 2000; ++round) {
    const Graph graph =
        random_graph(random, round % 19, round % 7 == 0 ? 1 : random.fraction() / 2);
    Measurer::Measures listed{};
    Measurer::Measures packed{};
    measurer.measure(GraphView(graph), listed);
    measurer.measure(PackedGraph(graph).view(), packed);
    INFO(graph6_of(graph));
    CHECK(packed == listed);
  }
}

TEST_CASE("a fraction is read back only from its own text") {
  CHECK(Fraction::parse("-7/3") == Fraction{-7, 3});
  CHECK(Fraction::parse("inf") == Fraction::infinity());
  for (const char* text : {"", "2/4", "1/0", "1/-2", "3/1", "1.5", "-9223372036854775808"}) {
    CHECK(!Fraction::parse(text));
  }
}

/// The condition with a $ at the place that its error points to.
std::string marked(std::string text) {
  Query query;
  try {
    add_condition(query, text);
  } catch (const FormulaError& error) {
    text.insert(error.lines[1].size() - 3, "$");
  }
  return text;
}

TEST_CASE("a mistake is pointed at") {
  for (const std::string expected : {"$",
                                     "n > $",
                                     "5*$gama > n",
                                     "2$n > 3",
                                     "$gamma",
                                     "n > 1 and $m",
                                     "(n > 1$",
                                     "n > 1$)",
                                     "$(n > 1) + 1 > 0",
                                     "n > $0.5",
                                     "n =$< 3",
                                     "min(n$) > 1",
                                     "floor $n > 1",
                                     "not $n",
                                     "n $& 1",
                                     "size($calw) > 1",
                                     "size($) > 1",
                                     "size(co-(P3) > 1$",
                                     "n < $9223372036854775808",
                                     "n > 1$, m > 1",
                                     "n $\u2264 3",
                                     "$(n < 1) < 2",
                                     "$Gamma < 2",
                                     "$planar + 1 > 0",
                                     "$planar^2 > 0",
                                     "gamma > n^$(1/2)",
                                     "gamma_k $> 1",
                                     "gamma_d($n) > 1",
                                     "gamma_k(2$,3) > 1"}) {
    std::string text = expected;
    CHECK(marked(text.erase(text.find('$'), 1)) == expected);
  }
}

TEST_CASE("nesting is limited, and length is not") {
  const auto repeated = [](const std::string& piece, std::size_t times) {
    std::string text;
    while (times-- > 0) text += piece;
    return text;
  };
  CHECK(value_of(repeated("(", 100) + "n" + repeated(")", 100)) == "10");
  CHECK(value_of("n" + repeated("+1", 20000)) == "20010");
  for (const char* piece : {"(", "-", "not ", "floor(", "min(1,", "1^"}) {
    CHECK_THROWS_WITH_AS(value_of(repeated(piece, 101) + "n"), doctest::Contains("100 deep"),
                         UsageError);
  }
}

}  // namespace
}  // namespace dompat::testing
