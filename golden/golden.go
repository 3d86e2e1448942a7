// Package golden holds the evidence that lp68 is held to: the recordings from
// IBM's compiler, under recorded/, and the figures that the sources print,
// under published/. It serves the command and the tests, and is no part of the
// public API.
package golden

import _ "embed"

// Figures is published/figures.tsv, which describes its own columns.
//
//go:embed published/figures.tsv
var Figures string
