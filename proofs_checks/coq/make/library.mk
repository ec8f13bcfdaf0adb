# Compile every Coq file in this folder and below it, as the library Balindex. The file that
# extracts the program is no part of the library.
SOURCES := $(sort $(filter-out program/%,$(patsubst ./%,%,$(shell find . -name '*.v'))))

.PHONY: all
.DELETE_ON_ERROR:

all: $(SOURCES:.v=.vo)
	@:

%.vo: %.v
	@echo "coqc $<"
	@coqc -q -w -notation-overridden,-ambiguous-paths -Q . Balindex $<

dependencies.mk: $(SOURCES)
	@coqdep -Q . Balindex $(SOURCES) >$@

-include dependencies.mk
