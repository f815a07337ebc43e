#include "app/results/checkpoint_and_summary.hpp"

#include <fcntl.h>

#include <nlohmann/json.hpp>

#include <charconv>
#include <stdexcept>

#include "app/options/options.hpp"
#include "app/system/system.hpp"

namespace dompat::app {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;
constexpr std::string_view hex_digits = "0123456789abcdef";

std::string to_hex(std::uint64_t number) {
  std::string text;
  for (int shift = 60; shift >= 0; shift -= 4) text += hex_digits[number >> shift & 15U];
  return text;
}

std::string to_hex(const std::string& bytes) {
  std::string text;
  for (const unsigned char byte : bytes) text += {hex_digits[byte >> 4U], hex_digits[byte & 15U]};
  return text;
}

std::uint64_t number_from_hex(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, 16);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw std::invalid_argument("bad hexadecimal digits");
  }
  return number;
}

std::string bytes_from_hex(std::string_view digits) {
  std::string bytes;
  for (std::size_t at = 0; at < digits.size(); at += 2) {
    bytes += static_cast<char>(number_from_hex(digits.substr(at, 2)));
  }
  return bytes;
}

std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

template <class Value>
Json unless(const Value& value, const Value& unset) {
  return value == unset ? Json() : Json(value);
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json names_of(const std::vector<TargetList>& patterns) {
  Json names = Json::array();
  for (const TargetList& pattern : patterns) names.push_back(pattern.name);
  return names;
}

/// An option that a later release adds must be null here unless it is given.
Json options_json(const Config& config) {
  const Query& query = config.job.query;
  const InputOptions unset;
  Json json;
  json["patterns"] = names_of(query.patterns);
  json["contains"] = names_of(query.required);
  json["free"] = names_of(query.forbidden);
  json["where"] = unless(query.formula.typed_conditions, {});
  json["geng"] = config.generator ? Json(config.generator->arguments()) : Json();
  json["nauty"] = config.generator ? Json(geng::nauty_version()) : Json();
  json["prune"] = unless(config.prune, false);
  json["pattern_files"] = nullptr;
  for (const PatternFile& file : config.pattern_files) {
    json["pattern_files"][file.path] = file.records;
  }
  json["all"] = query.all;
  json["invert"] = query.invert;
  json["non_induced"] = !query.induced;
  json["non_dominating"] = unless(!query.dominating, false);
  json["max_count"] = unless(config.job.max_count, Job::no_limit);
  json["print"] = config.print;
  json["tally"] = nullptr;
  json["columns"] = nullptr;
  for (const auto& column : query.formula.columns) {
    json[query.detail == Detail::tally ? "tally" : "columns"].push_back(column.text);
  }
  json["witness"] = config.report.witness;
  json["names"] = unless(config.report.names, false);
  json["copies"] = nullptr;
  if (query.detail == Detail::copy_counts) json["copies"] = "count";
  if (query.detail == Detail::copy_list) json["copies"] = "list";
  json["smallest"] = query.smallest_only;
  json["minimal"] = unless(query.minimal, false);
  json["any_size"] = unless(query.any_size, false);
  json["best_found"] = unless(query.best_found, false);
  json["positions"] = config.report.positions;
  json["solvers"] = config.solvers;
  json["timeout"] = config.job.timeout ? Json(config.job.timeout->count()) : Json();
  json["skip_bad"] = config.job.skip_bad;
  json["format"] = unless(config.input.format, unset.format);
  json["id_column"] = unless(config.input.id_column, unset.id_column);
  json["graph_column"] = unless(config.input.graph_column, unset.graph_column);
  json["max_vertices"] = unless(config.input.max_vertices, unset.max_vertices);
  json["max_record_bytes"] = unless(config.input.max_record_bytes, unset.max_record_bytes);
  return json;
}

Json shard_json(const Shard& shard) {
  return {{"residue", shard.residue}, {"modulus", shard.modulus}};
}

/// What a checkpoint and a summary share.
Json run_json(const Config& config, const Account& account) {
  Json json{{"format_version", format_version}, {"version", program_version}};
  json["options"] = options_json(config);
  json["inputs"] = Json::array();
  for (std::size_t index = 0; index < account.inputs.size(); ++index) {
    json["inputs"].push_back({{"name", config.inputs()[index]},
                              {"records", account.inputs[index].records},
                              {"fingerprint", to_hex(account.inputs[index].fingerprint)}});
  }
  json["shard"] = shard_json(config.shard());
  const Totals& totals = account.totals;
  json["totals"] = {{"read", totals.read},
                    {"considered", totals.considered},
                    {"selected", totals.selected},
                    {"undecided", totals.undecided},
                    {"bad", totals.bad}};
  json["dropped_edges"] = totals.dropped_edges;
  json["seconds"] = account.seconds;
  return json;
}

/// What must stay the same on resuming, though it changes no result.
Json setting_json(const Config& config) {
  Json json{{"undecided", or_null(config.undecided)}, {"draw", or_null(config.draw)}};
  for (const std::string& input : config.inputs()) {
    // Standard input may come from the same file by way of a pipe next time.
    json["input_sizes"].push_back(input == "-" ? Json() : or_null(stored_size(input)));
  }
  return json;
}

Json state_json(const output::FileState& state) {
  return {{"bytes", state.bytes}, {"pending", to_hex(state.pending)}};
}

output::FileState state_from(const Json& json) {
  return {json.at("bytes"), bytes_from_hex(json.at("pending").get<std::string>())};
}

InputCount count_from(const Json& json) {
  return {json.at("records"), number_from_hex(json.at("fingerprint").get<std::string>())};
}

/// An example is in hexadecimal, since the name of a file need not be UTF-8.
Json tally_json(const Tally& tally) {
  Json rows = Json::array();
  for (const auto& [values, row] : tally) {
    Json cells = Json::array();
    for (const Value& value : values) cells.push_back(value ? Json(value->text()) : Json());
    rows.push_back({{"values", cells},
                    {"count", row.count},
                    {"position", row.position},
                    {"example", to_hex(row.example)}});
  }
  return rows;
}

Tally tally_from(const Json& rows, std::size_t columns) {
  Tally tally;
  for (const Json& row : rows) {
    std::vector<Value> values;
    for (const Json& cell : row.at("values")) {
      values.push_back(cell.is_null() ? std::nullopt : Fraction::parse(cell.get<std::string>()));
      if (!cell.is_null() && !values.back()) throw std::invalid_argument("bad fraction");
    }
    if (values.size() != columns) throw std::invalid_argument("bad row");
    tally[values] = {row.at("count"), row.at("position"),
                     bytes_from_hex(row.at("example").get<std::string>())};
  }
  return tally;
}

void require_same(const std::string& path, const std::string& what, const Json& then,
                  const Json& now) {
  if (text_of(then) == text_of(now)) return;
  constexpr std::size_t shown = 80;
  refuse_checkpoint(path, "it was made with " + what + " " + text_of(then).substr(0, shown) +
                              ", not " + text_of(now).substr(0, shown));
}

void require_same_members(const std::string& path, const Json& then, const Json& now) {
  for (const Json* keys : {&now, &then}) {
    for (const auto& member : keys->items()) {
      const std::string& key = member.key();
      require_same(path, key, then.value(key, Json()), now.value(key, Json()));
    }
  }
}

Checkpoint checkpoint_from(const Json& json, const std::string& path, const Config& config) {
  if (json.at("format_version") != format_version) {
    refuse_checkpoint(path, "its format version is " + text_of(json.at("format_version")) +
                                ", which this release does not know");
  }
  Checkpoint checkpoint{{}, state_from(json.at("output")), state_from(json.at("undecided"))};
  Account& account = checkpoint.account;
  Json names = Json::array();
  for (const Json& input : json.at("inputs")) {
    names.push_back(input.at("name"));
    account.inputs.push_back(count_from(input));
    account.position += account.inputs.back().records;
  }
  require_same_members(path, json.at("options"), options_json(config));
  require_same(path, "shard", json.at("shard"), shard_json(config.shard()));
  require_same(path, "inputs", names, config.inputs());
  require_same_members(path, json.at("setting"), setting_json(config));
  const Json& totals = json.at("totals");
  account.totals = {totals.at("read"),      totals.at("considered"), totals.at("selected"),
                    totals.at("undecided"), totals.at("bad"),        json.at("dropped_edges")};
  account.seconds = json.at("seconds");
  if (const Query& query = config.job.query; query.detail == Detail::tally) {
    account.tally = tally_from(json.at("tally"), query.formula.columns.size());
  }
  if (config.generator) {
    account.bookmark = {json.at("bookmark").at("place"), count_from(json.at("bookmark"))};
    if (account.bookmark->before.records > account.position) refuse_damaged_checkpoint(path);
  }
  return checkpoint;
}

}  // namespace

std::string summary_json(const Config& config, const Account& account, std::uint64_t output_bytes,
                         bool complete) {
  Json json{{"format_version", nullptr}, {"version", nullptr}, {"complete", complete}};
  json.update(run_json(config, account));
  json["output"] = unless(config.output, std::string("-"));
  json["output_bytes"] = output_bytes;
  return text_of(json) + '\n';
}

std::string checkpoint_json(const Config& config, const Checkpoint& checkpoint) {
  Json json = run_json(config, checkpoint.account);
  json["setting"] = setting_json(config);
  json["output"] = state_json(checkpoint.output);
  json["undecided"] = state_json(checkpoint.undecided);
  if (config.job.query.detail == Detail::tally)
    json["tally"] = tally_json(checkpoint.account.tally);
  if (const std::optional<Bookmark>& bookmark = checkpoint.account.bookmark) {
    json["bookmark"] = {{"place", bookmark->text},
                        {"records", bookmark->before.records},
                        {"fingerprint", to_hex(bookmark->before.fingerprint)}};
  }
  return text_of(json) + '\n';
}

std::optional<Checkpoint> read_checkpoint(const std::string& path, const Config& config) {
  const output::Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file && errno == ENOENT) return std::nullopt;
  if (!file) throw output::OutputError(path, "read");
  try {
    return checkpoint_from(Json::parse(output::read_all(file.get(), path)), path, config);
  } catch (const Json::exception&) {
    refuse_damaged_checkpoint(path);
  } catch (const std::invalid_argument&) {
    refuse_damaged_checkpoint(path);
  }
}

void refuse_damaged_checkpoint(const std::string& path) {
  throw Error(path + ": this checkpoint is damaged; delete it to start again");
}

void refuse_checkpoint(const std::string& path, const std::string& reason) {
  throw UsageError(path + ": cannot resume: " + reason + "; delete it to start again");
}

}  // namespace dompat::app
