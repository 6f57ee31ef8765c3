package web

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/explain"
	"example.com/tpdu-explorer/web/internal/history"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/sharing"
)

// Start opens the fragment that a visit begins with, which cannot be undone.
func (p *Page) Start(fragment string) {
	if fragment != "" {
		p.Open(fragment)
		p.history = history.History[version]{}
	}
}

// Open goes to a fragment, which starts with #. If it cannot be read, the page says why and keeps working.
func (p *Page) Open(fragment string) {
	p.onlyCursorMoved = false
	l, err := link.Read(fragment)
	if err != nil {
		w := p.at.Words
		p.badLink = fragment
		p.notice.Set(w.Text("page.bad-link", "problem", explain.Error(w.Catalogue, err), "title", w.Title(p.at.Scenario.Title)))
		return
	}
	p.perform(func() error { return p.restore(l) })
}

// restore shows what a link says.
func (p *Page) restore(l scenario.Link) error {
	v := link.ViewOf(l)
	next := p.scene
	next.at.Mode = run.ParseMode(v.Mode)
	if p.env.Embedded {
		next.at.Mode = run.Exploring
	}
	next.display.Restore(v)
	next.focus.Restore(v)
	next.details.Restore(v)
	next.comparison.Restore(v)
	if err := p.build(&next, l.Scenario); err != nil {
		return err
	}
	p.badLink = ""
	p.study.Restore(v)
	p.replace(&next, v.At)

	// The link has the last good run. A draft may have got further, even to another protocol with other tabs.
	if err := p.carryOut(p.editor.Resume(v.Draft, p.store)); err != nil {
		return err
	}
	next = p.scene
	next.details.Restore(v)
	next.at.Field = v.Field
	if next.at.Mode == run.Comparing {
		next.comparison.Move(run.Scrub{Step: v.Instant})
	}
	return p.show(&next)
}

// Fragment gives what follows the page's address in the address bar: its link, and the ID of any draft, which a reload needs.
func (p *Page) Fragment() string {
	if p.badLink != "" {
		return p.badLink
	}
	return p.fragment(&link.View{At: p.Cursor(), Field: p.at.Field, Draft: p.editor.DraftID()})
}

// Link gives the link that opens this run at this step.
func (p *Page) Link() string {
	a := p.address()
	return a.Base + a.Fragment
}

func (p *Page) address() sharing.Address {
	return sharing.Address{Base: p.env.Base, Fragment: p.fragment(&link.View{At: p.Cursor(), Field: p.at.Field})}
}

// linkTo gives the fragment that opens this run at an event.
func (p *Page) linkTo(seq int) string { return p.fragment(&link.View{At: seq, Field: octets.NoField}) }

// fragment has each feature add its choices to a view, and writes that out.
func (p *Page) fragment(v *link.View) string {
	if p.at.Captured {
		return link.CaptureFragment
	}
	if p.at.Mode != run.Exploring {
		v.Mode = string(p.at.Mode)
	}
	p.display.Save(v)
	p.focus.Save(v)
	p.details.Save(v)
	p.comparison.Save(v, &p.at)
	p.study.Save(v)
	return v.Fragment(p.at.Scenario, p.at.Packed)
}
