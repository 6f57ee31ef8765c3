// Package comparison is the mode in which one scenario runs under several settings side by side.
package comparison

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/compare"
	"example.com/tpdu-explorer/web/internal/explain"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/work"
)

// A Model holds each column's settings as they have been typed, and the runs once they are needed.
type Model struct {
	settings []string
	// telling are the settings that best show a difference in this scenario. Prepare finds them if the reader has chosen none.
	telling []string
	// result may lag behind the settings while the reader types. It is nil until Prepare has made it.
	result  *compare.Comparison
	instant int
}

// A Msg is a message for the comparison. A Column in one counts from zero.
type Msg interface{ msg() }

// The messages.
type (
	// Type takes a column's settings as they are typed. They are run once typing has stopped.
	Type struct {
		Column   int
		Settings string
	}
	// Rerun runs the settings as they stand.
	Rerun struct{}
	// AddColumn adds one, with the first suggestion that is not in use.
	AddColumn struct{}
	// RemoveColumn takes one away.
	RemoveColumn struct{ Column int }
	// OpenColumn leaves the comparison for the run of one column.
	OpenColumn struct{ Column int }
)

func (Type) msg()         {}
func (Rerun) msg()        {}
func (AddColumn) msg()    {}
func (RemoveColumn) msg() {}
func (OpenColumn) msg()   {}

// Update carries out a message, which means nothing unless the page is comparing. Prepare must follow.
func (m *Model) Update(msg Msg, at *run.Cursor) request.List {
	if at.Mode != run.Comparing {
		return nil
	}
	settings := slices.Clone(m.columns())
	nearest := func(column int) int { return min(max(column, 0), len(settings)-1) }
	switch msg := msg.(type) {
	case Type:
		settings[nearest(msg.Column)] = msg.Settings
		m.settings = settings
		return request.List{effect.Debounce{}}
	case Rerun:
		m.result = nil
	case AddColumn:
		if len(settings) < compare.MaxVariants {
			settings = append(settings, unusedSuggestion(at.Scenario, settings))
			m.settings = settings
			m.result = nil
			return request.List{effect.Focus{ID: "variant-" + strconv.Itoa(len(settings)-1)}}
		}
	case RemoveColumn:
		if column := nearest(msg.Column); len(settings) > compare.MinVariants {
			m.settings = slices.Delete(settings, column, column+1)
			m.result = nil
		}
	case OpenColumn:
		if v := &m.result.Variants[nearest(msg.Column)]; v.Problem == nil {
			return request.List{request.Change{Scenario: v.Scenario, Mode: run.Exploring}}
		}
	}
	return nil
}

// columns gives the reader's settings, or the telling ones if the reader has not chosen enough.
func (m *Model) columns() []string {
	if len(m.settings) < compare.MinVariants {
		return m.telling
	}
	return m.settings
}

// unusedSuggestion is empty if all are in use.
func unusedSuggestion(s *scenario.Scenario, used []string) string {
	for _, suggestion := range compare.Suggestions(s) {
		if !slices.Contains(used, suggestion) {
			return suggestion
		}
	}
	return ""
}

// Load drops the runs, since the scenario has changed.
func (m *Model) Load() {
	m.result = nil
	m.telling = nil
}

// Prepare runs the columns if the page is comparing and they have not been run.
func (m *Model) Prepare(at *run.Cursor, task *work.Task) error {
	if at.Mode != run.Comparing || m.result != nil {
		return nil
	}
	if m.columns() == nil {
		m.telling = compare.Telling(at.Scenario, at.Trace, run.Limits(task))
	}
	result := compare.New(at.Scenario, m.columns(), run.Limits(task))
	if err := task.Err(); err != nil {
		return err
	}
	m.result = result
	m.goTo(m.instant)
	return nil
}

// Position gives the index of the current instant, how many there are, and its time. It needs the runs.
func (m *Model) Position() (instant, instants int, now time.Duration) {
	if len(m.result.Instants) == 0 {
		return 0, 0, 0
	}
	return m.instant, len(m.result.Instants), m.result.Instants[m.instant]
}

// Move moves the comparison's own cursor, which goes from instant to instant. A move to an event leads to the start, since each run has its own events.
func (m *Model) Move(move run.Move) {
	switch move := move.(type) {
	case run.ToPrevious:
		m.goTo(m.instant - 1)
	case run.ToNext:
		m.goTo(m.instant + 1)
	case run.ToEnd:
		m.goTo(len(m.result.Instants))
	case run.Scrub:
		m.goTo(move.Step)
	default:
		m.goTo(0)
	}
}

func (m *Model) goTo(instant int) { m.instant = max(min(instant, len(m.result.Instants)-1), 0) }

// Save writes the settings and the cursor into a link, if the page is comparing.
func (m *Model) Save(v *link.View, at *run.Cursor) {
	if at.Mode == run.Comparing {
		v.Variants = m.columns()
		v.Instant = m.instant
	}
}

// Restore takes the settings of a link. Prepare must follow.
func (m *Model) Restore(v *link.View) { *m = Model{settings: v.Variants} }

// View renders the columns. It needs the runs.
func (m *Model) View(r *run.Run) g.Node {
	c := r.Words.Catalogue
	return m.result.View(c, compare.Props{
		Settings:    m.columns(),
		Suggestions: compare.Suggestions(r.Scenario),
		Instant:     m.instant,
		Explain:     func(err error) string { return explain.Error(c, err) },
	})
}
