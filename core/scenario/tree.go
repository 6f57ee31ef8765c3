package scenario

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
	"go.yaml.in/yaml/v4/plugin/loaderlimits"
)

// maxDepth is far beyond the six levels that a scenario has.
const maxDepth = 32

// Tree gives the YAML documents of a text in UTF-8 as Parse sees them, for programs that edit one. It parses at most two.
func Tree(source []byte) (documents []*yaml.Node, err error) {
	limits := loaderlimits.New(loaderlimits.DepthValue(maxDepth))
	loader, err := yaml.NewLoader(bytes.NewReader(source), yaml.WithV3Defaults(), yaml.WithPlugin(limits))
	for err == nil && len(documents) < 2 {
		var document yaml.Node
		err = loader.Load(&document)
		if err == nil {
			joinDecimals(&document)
			documents = append(documents, &document)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return documents, err
}

// joinDecimals mends {at: 0,5s}, in which YAML takes the decimal comma for the end of the value, and "5s" for a key without one.
func joinDecimals(n *yaml.Node) {
	for i := 1; n.Kind == yaml.MappingNode && i+2 < len(n.Content); i += 2 {
		whole, fraction := n.Content[i], n.Content[i+1]
		if isSplitDecimal(whole, fraction, n.Content[i+2]) {
			whole.Value += "," + fraction.Value
			whole.Tag = "!!str"
			n.Content = slices.Delete(n.Content, i+1, i+3)
		}
	}
	for _, child := range n.Content {
		joinDecimals(child)
	}
}

// isSplitDecimal reports whether a value of digits is followed, after only a comma, by a key that starts with a digit and has no value.
func isSplitDecimal(value, nextKey, nextValue *yaml.Node) bool {
	const digits = "0123456789"
	adjacent := value.Line == nextKey.Line && nextKey.Column == value.Column+len(value.Value)+1
	allDigits := value.Value != "" && strings.Trim(value.Value, digits) == ""
	startsWithDigit := strings.IndexAny(nextKey.Value, digits) == 0
	hasNoValue := nextValue.Value == "" && isEmpty(nextValue)
	return adjacent && allDigits && startsWithDigit && hasNoValue
}
