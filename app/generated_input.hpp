#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formats/geng/generator.hpp"
#include "screen/job.hpp"

namespace dompat::app {

/// Makes geng the input of a job that is otherwise complete. The generator takes over its shard.
/// Throws UsageError.
inline std::shared_ptr<geng::Generator> generate_input(Job& job, const std::string& arguments,
                                                       bool prune,
                                                       std::vector<std::string>& warnings) {
  auto generator = std::make_shared<geng::Generator>(arguments, job, prune);
  if (prune && !generator->prunes()) {
    warnings.push_back(std::string("--prune has nothing to prune: ") +
                       geng::why_nothing_is_unwanted(job.query));
  }
  job.shard = {};
  job.query.input_is_free = true;
  job.input_count = 1;
  job.open_input = [generator](std::size_t /*index*/) { return generator->open(); };
  return generator;
}

}  // namespace dompat::app
