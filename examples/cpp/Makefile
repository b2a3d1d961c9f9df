# `make` builds the port of RQ. `make build/NAME` builds NAME.cpp.
CXXFLAGS ?= -O2 -Wall -Wextra

all: build/rq

# Fused multiplication rounds otherwise than the harness does, which could change the order of a search.
build/%: %.cpp rfn_bench.hpp
	@mkdir -p build
	$(CXX) -std=c++17 -ffp-contract=off $(CXXFLAGS) -o $@ $<

clean:
	rm -rf build

.PHONY: all clean
