// sdsl TEXT FOLDER: builds the compressed suffix tree of a file of bytes, and stores it in FOLDER.
#include <sdsl/suffix_trees.hpp>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  const std::string folder = argv[2];
  sdsl::cst_sct3<> tree;
  sdsl::cache_config temporaries(true, folder);
  sdsl::construct(tree, argv[1], temporaries, 1);
  // It says nothing of a file that it could not read, and gives the tree of an empty text.
  return tree.size() > 1 && sdsl::store_to_file(tree, folder + "/tree") ? 0 : 1;
}
