# cpack -G DEB
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The dompat project" CACHE STRING "The maintainer of the Debian package")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "dompat finds the graphs of a database in which a given pattern is induced
and dominating. The package holds the programs and the C++ library.")

# dpkg-shlibdeps derives the libraries that are linked. libarchive is loaded only for an archive, and
# Python runs the cluster scripts.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libarchive13, python3")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "coinor-cbc, graphviz, libisal2, nauty, zstd")
# For the cluster scripts, and for building against the library.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS parallel slurm-client
  coinor-libclp-dev libboost-graph-dev libcadical-dev libnauty-dev libtbb-dev pkgconf
  libbz2-dev libexpat1-dev liblzma-dev libzstd-dev zlib1g-dev)
include(CPack)
