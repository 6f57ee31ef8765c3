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

// Tree gives the YAML documents of a text in UTF-8 as Parse sees them, for programs that edit one. It reads at most two.
func Tree(source []byte) (documents []*yaml.Node, err error) {
	loader, err := yaml.NewLoader(bytes.NewReader(source), yaml.WithV3Defaults(), yaml.WithPlugin(loaderlimits.New(loaderlimits.DepthValue(maxDepth))))
	for err == nil && len(documents) < 2 {
		var document yaml.Node
		if err = loader.Load(&document); err == nil {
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
		adjacent := whole.Line == fraction.Line && fraction.Column == whole.Column+len(whole.Value)+1
		if adjacent && whole.Value != "" && strings.Trim(whole.Value, "0123456789") == "" && strings.IndexAny(fraction.Value, "0123456789") == 0 && n.Content[i+2].Value == "" && isEmpty(n.Content[i+2]) {
			whole.Value, whole.Tag = whole.Value+","+fraction.Value, "!!str"
			n.Content = slices.Delete(n.Content, i+1, i+3)
		}
	}
	for _, child := range n.Content {
		joinDecimals(child)
	}
}
