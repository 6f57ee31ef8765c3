package web

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/internal/compare"
)

// A comparison holds the settings of each column as they have been typed, and the runs once they are needed.
type comparison struct {
	settings []string
	result   *compare.Comparison
	instant  int
}

func (p *Page) settings() []string {
	if len(p.comparison.settings) < compare.MinVariants {
		return compare.Usual(p.run.scenario)
	}
	return p.comparison.settings
}

func (p *Page) compared() *compare.Comparison {
	c := &p.comparison
	if c.result == nil {
		c.result = compare.New(p.run.scenario, p.settings(), p.limits())
	}
	c.instant = max(min(c.instant, len(c.result.Instants)-1), 0)
	return c.result
}

func (p *Page) updateComparison(a Action) (known, follow bool) {
	if p.mode != comparing {
		return false, false
	}
	c, settings, column := &p.comparison, slices.Clone(p.settings()), a.number()
	if a.Key != "" {
		column, _ = strconv.Atoi(a.Key)
	}
	column = min(max(column, 0), len(settings)-1)
	switch {
	case a.Name == "variant":
		settings[column] = a.Value
		c.settings = settings
		p.want(Effect{Kind: "settle"})
	case a.Name == "settle":
		c.result = nil
	case a.Name == "add-variant" && len(settings) < compare.MaxVariants:
		fresh := slices.DeleteFunc(compare.Suggestions(p.run.scenario), func(s string) bool { return slices.Contains(settings, s) })
		c.settings, c.result = slices.Concat(settings, append(fresh, "")[:1]), nil
		p.want(Effect{Kind: "focus", Name: "variant-" + strconv.Itoa(len(settings))})
	case a.Name == "remove-variant" && len(settings) > compare.MinVariants:
		c.settings, c.result = slices.Delete(settings, column, column+1), nil
	case a.Name == "open-variant":
		if v := p.compared().Variants[column]; v.Problem == nil {
			p.mode = exploring
			p.change(v.Scenario, 0)
		}
	default:
		return false, false
	}
	return true, false
}

func (p *Page) comparisonView() g.Node {
	result := p.compared()
	return result.View(p.words.Catalogue, compare.Props{
		Settings: p.settings(), Suggestions: compare.Suggestions(p.run.scenario), Instant: p.comparison.instant,
		Explain: func(err error) string { return Explain(p.words.Catalogue, err) },
	})
}
