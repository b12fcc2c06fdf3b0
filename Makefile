# The workflow runs the tests through make-run, so that each of the three actions is used on every OS.
.PHONY: test
test:
	npm test
