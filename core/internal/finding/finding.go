// Package finding declares every finding that a trace can hold. Each has a sentence "finding.<name>" in the message
// catalogues, which a test checks. The severity and the clause are given where the finding is made.
package finding

import (
	"slices"

	"example.com/tpdu-explorer/core/vocab"
)

// all is complete once the package has been initialized, and never changes after that.
var all []vocab.Finding

func define(name vocab.Finding) vocab.Finding {
	all = append(all, name)
	return name
}

// All lists every finding.
func All() []vocab.Finding { return slices.Clone(all) }
