# Run `make` here to have Coq check each theorem in this folder. For each file, the last step prints
# what the theorem assumes. "Closed under the global context" means that it assumes nothing. If
# Coq says anything else, make fails.
#
# Each .v file here holds an object, a theorem about it, and the evidence. The folder library/ holds
# the definitions that the theorems use, a checker for the evidence, and the proof that this checker
# is sound. It comes from balindex, which you need not install. To see what a theorem means, read
# library/specification.v and the files in library/specifications/.
#
# You need Coq 8.16, MathComp 1.15 and Mczify. On Debian 12:
#     apt-get install make coq libcoq-mathcomp-algebra libcoq-mathcomp-zify
JOBS ?= 2
CHECKS := $(patsubst %.v,check-%,$(sort $(wildcard *.v)))

.PHONY: all library clean $(CHECKS)

all: $(CHECKS)

$(CHECKS): check-%: library
	@said=$$(coqc -q -Q library Balindex $*.v) && printf '%s: %s\n' $*.v "$$said" && \
	  [ "$$said" = 'Closed under the global context' ]

library:
	@command -v coqc >/dev/null && \
	  echo 'From mathcomp Require intdiv ssrZ.' | coqtop -q 2>&1 | { ! grep -q Error; } || { \
	  echo 'This needs Coq and MathComp. The top of the Makefile says how to install them.'; \
	  exit 1; } >&2
	@MAKEFLAGS= $(MAKE) --no-print-directory -j $(JOBS) -C library

clean:
	@find . \( -name '*.vo' -o -name '*.vok' -o -name '*.vos' -o -name '*.glob' -o -name '.*.aux' \
	  -o -name '.?ia.cache' \) -exec rm {} +
	@rm -f library/dependencies.mk
