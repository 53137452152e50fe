#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <regex>
#include <set>
#include <stdexcept>
#include <string>

static const std::set<std::string> columns = {"name", "price"};

static bool isWord(const std::string &text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return std::isalnum(c); });
}

static void requireName(const std::string &text) {
  static const std::regex name("[a-z]+");
  if (!std::regex_match(text, name)) throw std::invalid_argument("name");
}

static std::string safeName(const std::string &name) {
  std::string kept;
  for (char c : name)
    if (std::isalnum(c) || c == '.') kept += c;
  return kept;
}

static std::string letters(const std::string &name) {
  std::string kept;
  for (char c : name)
    if (std::isalnum(c)) kept += c;
  return kept;
}

int main(int argc, char **argv) {
  std::string name = argv[1];
  sqlite3_exec(0, name.c_str(), 0, 0, 0); // $ alert=sql
  if (isWord(name)) sqlite3_exec(0, name.c_str(), 0, 0, 0);
  if (columns.count(name)) sqlite3_exec(0, name.c_str(), 0, 0, 0);
  if (columns.find(name) != columns.end()) sqlite3_exec(0, name.c_str(), 0, 0, 0);
  if (name == "name") sqlite3_exec(0, name.c_str(), 0, 0, 0);
  if (name.find("..") == std::string::npos) std::ifstream in("/srv/" + name);
  if (name.find("..") != std::string::npos) std::ifstream in("/srv/" + name); // $ alert=path
  std::ifstream dotted("/srv/" + safeName(name) + "/index"); // $ alert=path
  std::ifstream plain("/srv/" + letters(name) + "/index");
  requireName(name);
  sqlite3_exec(0, name.c_str(), 0, 0, 0);
}
