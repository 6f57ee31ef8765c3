package web

import "example.com/tpdu-explorer/web/internal/octets"

func (p *Page) move(how string, number int) {
	if step, steps := p.Position(); p.mode == comparing {
		to := map[string]int{"back": step - 1, "step": step + 1, "end": steps, "scrub": number}[how]
		p.comparison.instant, p.playback.progress = max(min(to, steps-1), 0), 0
		return
	}
	switch last := len(p.run.trace.Steps) - 1; how {
	case "start":
		p.seek(0, 1)
	case "back":
		p.seek(p.step-1, -1)
	case "step":
		p.seek(p.step+1, 1)
	case "end":
		p.seek(last, -1)
	case "scrub":
		p.seek(min(number, last), -1)
	default:
		p.seek(p.run.trace.StepOf(number), -1)
	}
}

// shown finds the first step from the given one, going in a direction, that is not hidden.
func (p *Page) shown(step, direction int) (int, bool) {
	t := p.run.trace
	for ; 0 <= step && step < len(t.Steps); step += direction {
		if !p.run.layout.HidesStep(t.Steps[step]) {
			return step, true
		}
	}
	return 0, false
}

func (p *Page) seek(step, direction int) {
	if found, ok := p.shown(step, direction); ok && found != p.step {
		p.setStep(found)
	}
	p.playback.progress = 0
}

// setStep moves the cursor, though not past an open question, and forgets the choices that last for one step.
func (p *Page) setStep(step int) {
	if question := p.question(); question != nil {
		step = min(step, question.Step-1)
	}
	p.step, p.field, p.focus.target, p.focus.turned = step, octets.NoField, nil, 0
	p.study.wrong, p.study.right = nil, false
}

func (p *Page) stayOnShown() {
	if _, ok := p.shown(p.step, -1); ok {
		p.seek(p.step, -1)
	} else {
		p.seek(p.step, 1)
	}
}
