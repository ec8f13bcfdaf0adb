# The proofs, their gate, and the program extracted from them. Use `make coq` at the top of the
# checkout, or `balindex build-proved`.
BUILD ?= ../../build
JOBS ?= 2
LIBRARY = $(BUILD)/coq
OCAML = $(BUILD)/ocaml
SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v')))
PROOFS := $(filter-out program/extract.v,$(SOURCES))
# The gate's report is named for the text that passed. Times would miss a removed or restored file.
PASSED := $(LIBRARY)/passed-$(firstword $(shell cksum $(SOURCES) gate.sh Makefile make/library.mk | cksum)).txt

.PHONY: all gate tools
.DELETE_ON_ERROR:

all: gate $(BUILD)/balindex-proved

gate: $(PASSED)
	@cat $<

tools:
	@command -v coqc >/dev/null && ocamlfind query zarith yojson zip >/dev/null 2>&1 && \
	  echo 'From mathcomp Require intdiv ssrZ.' | coqtop -q 2>&1 | { ! grep -q Error; } || { \
	  echo 'This needs Coq 8.16, MathComp and OCaml. On Debian 12:'; \
	  echo "  apt-get install $$(echo $$(cat debian-packages.txt))"; exit 1; } >&2

# From nothing each time, so that no file of an earlier build can stand in for a proof.
$(PASSED): | tools
	@rm -rf $(LIBRARY) $(BUILD)/balindex-proved
	@mkdir -p $(LIBRARY)
	@tar cf - $(SOURCES) gate.sh | tar xf - -C $(LIBRARY)
	@cp make/library.mk $(LIBRARY)/Makefile
	@MAKEFLAGS= $(MAKE) --no-print-directory -j $(JOBS) -C $(LIBRARY)
	@echo 'Print Assumptions, and coqchk on the proofs and their libraries'
	@cd $(LIBRARY) && { sh gate.sh $(PROOFS) >gate.txt || { cat gate.txt; exit 1; }; }
	@mv $(LIBRARY)/gate.txt $@

$(BUILD)/balindex-proved: $(PASSED) $(wildcard program/*)
	@rm -rf $(OCAML) $@
	@cp -R program $(OCAML)
	@cd $(OCAML) && coqc -q -w -notation-overridden,-ambiguous-paths -Q ../coq Balindex extract.v
	@cd $(OCAML) && ocamlfind ocamlopt -inline 200 -package zarith,yojson,zip -linkpkg \
	  $$(ocamlfind ocamldep -sort *.mli *.ml) -o ../balindex-proved
	@echo 'built the program balindex-proved'
