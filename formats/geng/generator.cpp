#include "formats/geng/generator.hpp"

#include <algorithm>
#include <ctime>
#include <utility>

#include "dompat/error.hpp"
#include "formats/geng/estimate.hpp"

namespace dompat::geng {
namespace {

std::optional<std::uint64_t> estimate_shard_work(const GengRequest& request) {
  // The progress line waits for this. Processor time keeps a busy machine from spoiling it.
  constexpr std::time_t patience = 2;
  const auto processor_time = [] {
    std::timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::pair(time.tv_sec, time.tv_nsec);
  };
  auto due = processor_time();
  due.first += patience;
  unsigned calls = 0;
  const Walk::Abandoned cancelled = [&] {
    return request.cancelled->load() || (++calls % 64 == 0 && processor_time() > due);
  };
  double total = 0;
  // The largest order is the likeliest to be out of reach.
  for (unsigned order = request.arguments.last_order; order >= request.arguments.first_order;
       --order) {
    const std::optional<double> work = estimate_tree_work(request.whole_tree(order), cancelled);
    if (!work) return std::nullopt;
    total += *work / static_cast<double>(request.shard.modulus);
  }
  return total < 1e18 ? std::optional(static_cast<std::uint64_t>(total)) : std::nullopt;
}

}  // namespace

Generator::Generator(std::string arguments, const Job& job, bool prune)
    : typed_(std::move(arguments)),
      request_{parse_geng_arguments(typed_), {}, job.shard, job.cancelled} {
  // Orders that are too small or too large for the bounds add nothing to a range.
  unsigned& first = request_.arguments.first_order;
  const unsigned last = request_.arguments.last_order;
  while (!has_possible_bounds(request_.whole_tree(first))) {
    if (++first > last) {
      throw UsageError("--geng '" + typed_ + "': no graph meets these bounds on degrees and edges");
    }
  }
  request_.forbidden = prepare_forbidden(job.query.forbidden, last);
  if (prune) request_.unwanted = std::make_shared<const Unwanted>(job, first, last);
  start_.order = first;
}

bool Generator::resume_at(std::string_view bookmark) {
  const std::optional<Milestone> start = Milestone::parse(bookmark);
  const GengArguments& arguments = request_.arguments;
  if (!start || start->order < arguments.first_order || start->order > arguments.last_order) {
    return false;
  }
  start_ = *start;
  return true;
}

std::optional<std::uint64_t> Generator::estimated_work(std::uint64_t done) {
  try {
    if (!estimate_) estimate_ = estimate_shard_work(request_);
  } catch (const Error&) {
    estimate_.emplace();  // The run may end before that order, and otherwise it reports this.
  }
  const std::optional<std::uint64_t> total = *estimate_;
  return total ? std::optional(std::max(*total, done + done / 100 + 1)) : std::nullopt;
}

}  // namespace dompat::geng
