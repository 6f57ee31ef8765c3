package negotiation

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/markup"
)

// add adds a term that is negotiated, and whether its rule allows the selection.
func (c *comparison) add(name string, proposed, selected any, rule string, allowed bool) {
	p, s := fmt.Sprint(proposed), fmt.Sprint(selected)
	c.terms = append(c.terms, term{name: name, proposed: p, selected: s, rule: rule, changed: p != s, broken: !allowed})
}

func classList(classes tpdu.Classes) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(classes.List()), "[]"), " ", ", ")
}

func (c *comparison) class(connectionMode bool) {
	responses := c.cr.Responses()
	rule := c.Text("negotiation.class.rule", "list", classList(responses))
	if !connectionMode {
		responses = tpdu.ClassesOf(4)
		rule = c.Text("negotiation.class.rule-clns")
	} else if responses == 0 {
		rule = c.Text("negotiation.class.rule-none")
	}
	c.add("class", c.cr.Class, c.cc.Class, rule, responses.Has(int(c.cc.Class)))
	if others := tpdu.ClassesOf(c.cr.Alternatives...); others != 0 {
		c.terms[0].proposed = c.Text("negotiation.class.or", "class", c.cr.Class, "list", classList(others))
	}
}

func (c *comparison) size(defaultSize int) {
	proposed := c.cr.SizeOr(defaultSize)
	selected := c.cc.SizeOr(min(defaultSize, proposed))
	c.add("size", proposed, selected, c.Text("negotiation.size.rule"), selected <= proposed)
}

// The two options of the fixed part (X.224 13.3.3). The others are in the parameter for additional options.
const (
	extendedFormats = "extended"
	noFlowControl   = "no-flow-control"
)

// hasOption reports whether some terms have the option of a name.
func hasOption(t tpdu.Terms, name string) bool {
	switch name {
	case extendedFormats:
		return t.Format == tpdu.Extended
	case noFlowControl:
		return t.NoFlowControl
	default:
		return slices.Contains(t.Options.Names(), name)
	}
}

// options has a line for each that either end says yes to. What a CR offers depends on the class that the CC selects.
func (c *comparison) options() {
	class := int(c.cc.Class)
	for _, name := range append([]string{extendedFormats, noFlowControl}, tpdu.Options(0xff).Names()...) {
		offered := c.answered && hasOption(c.cr.Offers(class), name)
		selected := c.answered && hasOption(c.cc.Terms(), name)
		asked := offered || hasOption(c.cr.Terms(), name)
		if !asked && !selected {
			continue
		}
		rule := c.Text("negotiation.option.rule")
		if c.answered && asked && !offered {
			rule = c.Text("negotiation.option.other-class", "class", class)
		}
		c.add(name, c.yesOrNo(asked), c.yesOrNo(selected), rule, asked)
	}
}

func (c *comparison) yesOrNo(yes bool) string {
	if yes {
		return c.Text("negotiation.yes")
	}
	return c.Text("negotiation.no")
}

// quality shows the direction from calling to called. A CC that leaves a parameter out leaves it as proposed.
func (c *comparison) quality() {
	cr, cc := &c.cr, &c.cc
	if len(cr.Throughput) > 0 {
		proposed := cr.Throughput[0]
		selected := proposed.Target
		if len(cc.Throughput) > 0 {
			selected = cc.Throughput[0].Target
		}
		c.addRange("throughput", "value.per-second", proposed.Target, proposed.Worst, selected)
	}
	if cr.TransitDelay.Present {
		proposed := cr.TransitDelay.Value
		selected := proposed.Target
		if cc.TransitDelay.Present {
			selected = cc.TransitDelay.Value.Target
		}
		c.addRange("delay", "unit.ms", proposed.Target, proposed.Worst, selected)
	}
	if cr.ErrorRate.Present {
		proposed := cr.ErrorRate.Value
		selected := proposed.Target
		if cc.ErrorRate.Present {
			selected = cc.ErrorRate.Value.Target
		}
		c.addRange("error-rate", "value.error-rate", uint32(proposed.Target), uint32(proposed.Worst), uint32(selected))
	}
	if cr.Priority.Present {
		proposed := cr.Priority.Value
		selected := proposed
		if cc.Priority.Present {
			selected = cc.Priority.Value
		}
		// A greater number is a lower priority.
		c.add("priority", proposed, selected, c.Text("negotiation.priority.rule"), selected >= proposed)
	}
}

// addRange adds a term whose selection must lie between the target and the worst that the initiator accepts.
func (c *comparison) addRange(name string, unit message.Key, target, worst, selected uint32) {
	say := func(value uint32) string { return c.Text(unit, "value", value) }
	c.terms = append(c.terms, term{
		name:     name,
		proposed: c.Text("negotiation.range", "target", say(target), "worst", say(worst)),
		selected: say(selected),
		rule:     c.Text("negotiation.quality.rule"),
		changed:  selected != target,
		broken:   selected < min(target, worst) || selected > max(target, worst),
	})
}

// stated adds what is announced and not negotiated. They share one rule, which stands below the last.
func (c *comparison) stated() {
	before := len(c.terms)
	state := func(name string, wanted bool, cr, cc string) {
		if wanted {
			c.terms = append(c.terms, term{name: name, proposed: cr, selected: cc})
		}
	}
	span := func(present bool, count uint32, unit time.Duration) string {
		return markup.When(present, c.Time(time.Duration(count)*unit))
	}
	data := func(octets []byte) string { return markup.When(len(octets) > 0, c.Data(octets, 12)) }
	cr, cc := &c.cr, &c.cc
	state("credit", cr.Class >= 2 && !cr.NoFlowControl, fmt.Sprint(cr.Credit), markup.When(cc.Class >= 2 && !cc.NoFlowControl, fmt.Sprint(cc.Credit)))
	state("ack-time", cr.AckTime.Present, span(true, uint32(cr.AckTime.Value), time.Millisecond), span(cc.AckTime.Present, uint32(cc.AckTime.Value), time.Millisecond))
	state("inactivity", cr.Inactivity.Present, span(true, cr.Inactivity.Value, time.Millisecond), span(cc.Inactivity.Present, cc.Inactivity.Value, time.Millisecond))
	state("reassignment", cr.Reassignment.Present, span(true, uint32(cr.Reassignment.Value), time.Second), "")
	state("data", len(cr.Data)+len(cc.Data) > 0, data(cr.Data), data(cc.Data))
	if len(c.terms) > before {
		c.terms[len(c.terms)-1].rule = c.Text("negotiation.stated.rule")
	}
}
