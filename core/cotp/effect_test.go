package cotp

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// An effect is all that one input does, in the words of a table's script.
//
// The outputs are in order. A field that is not written has its usual value: the peer's reference in DST-REF, the
// script's class, the normal format, and a checksum only in class 4.
//
//	CR/4, CC/4      with a credit of 4
//	AK1/4, RJ1/4    with the number 1 and a credit of 4
//	DT0 x, ED0 x    with the number 0 and the data "x"
//	DR 1>77 128     with SRC-REF 1, DST-REF 77 and reason 128. A DC has the same references
//	TDISind 128     with reason 128
//	#2              the second transmission of that TPDU, in a class that retains it
//	@2              on the entity's second network connection
//	blocked         the report that DTs are waiting, and cannot go
//
// The timers are all that run before the input or after it. One that is started with another period than the one in
// tableTimers has that period added.
//
//	+T1    started
//	^T1    restarted
//	-T1    stopped
//	T1     still running
//
// The next state is followed, in class 4, by the count of transmissions that tables A.14 and A.18 keep.
type effect struct{ outputs, timers, next string }

func (e effect) String() string { return e.outputs + " | " + e.timers + " | " + e.next }

// sortedTimers puts the timers of an effect into one order, so that a script may have them in any.
func sortedTimers(timers []string) string {
	slices.SortFunc(timers, func(a, b string) int {
		byName := strings.Compare(strings.TrimLeft(a, "+^-"), strings.TrimLeft(b, "+^-"))
		return cmp.Or(byName, strings.Compare(a, b))
	})
	return strings.Join(timers, " ")
}

// tableTimers all differ, so that a timer cannot pass with another's value.
var tableTimers = Timers{
	N: 3, T1: time.Second, W: 4 * time.Second, L: 10 * time.Second, Idle: 15 * time.Second, TTR: 20 * time.Second,
	I: 30 * time.Second, TS1: 50 * time.Second, TS2: time.Minute, TWR: 2 * time.Minute,
}

// period gives the time that a timer is to be started for.
func (b *rig) period(name vocab.Timer) time.Duration {
	// A reference is frozen for longer than L in class 4, and for longer than TWR in classes 1 and 3 (6.18.2).
	frozen := tableTimers.L + 10*time.Millisecond
	if b.class != 4 {
		frozen = tableTimers.TWR + b.entity.config.Network.Transit + 10*time.Millisecond
	}
	return map[vocab.Timer]time.Duration{
		vocab.TimerT1: tableTimers.T1, vocab.TimerW: tableTimers.W, vocab.TimerI: tableTimers.I, vocab.TimerL: frozen,
		vocab.TimerTTR: tableTimers.TTR, vocab.TimerTWR: tableTimers.TWR, vocab.TimerTS1: tableTimers.TS1,
		vocab.TimerTS2: tableTimers.TS2, vocab.TimerIdle: tableTimers.Idle, vocab.TimerAL: delayOfAKs,
		vocab.TimerTTRNC: tableTimers.TTR, vocab.TimerTPDNC: 2 * time.Minute,
	}[name]
}

// outputs writes what the last input made the user, the network and the peer see.
func (b *rig) outputs() string {
	var seen []string
	blocked := false
	for _, o := range b.last {
		switch o.Kind {
		case entity.Indicate:
			seen = append(seen, describeIndication(&o))
		case entity.Request:
			seen = append(seen, describeRequest(&o)+onNetwork(o.NC, " @"))
		case entity.Transmit:
			seen = append(seen, b.describeTransmission(&o)+onNetwork(o.NC, " @"))
		case entity.Report:
			seen = append(seen, o.Name)
		case entity.SendWindow:
			blocked = o.Why.Key != ""
		case entity.Flow:
			blocked = o.Name == entity.Blocked
		}
	}
	if blocked {
		seen = append(seen, "blocked")
	}
	return strings.Join(seen, ", ")
}

func onNetwork(nc entity.NC, prefix string) string {
	if nc <= 1 {
		return ""
	}
	return fmt.Sprint(prefix, nc)
}

func describeIndication(o *entity.Output) string {
	text := abbreviations[o.Primitive()]
	if o.Primitive() == vocab.TDisconnectIndication {
		text += fmt.Sprintf(" %d", o.Reason)
	}
	return strings.TrimSpace(text + " " + string(o.Octets))
}

// describeRequest writes a primitive of the network service, with the TPDUs of Annex B that it carries.
func describeRequest(o *entity.Output) string {
	parts := []string{abbreviations[o.Primitive()]}
	carried, _ := tpdu.Separate(nil, o.Octets)
	for _, p := range carried {
		if p.TPDU == nil {
			continue
		}
		parts = append(parts, brief(p.TPDU))
		if ncm, isNCM := p.TPDU.(tpdu.NCM); isNCM {
			parts = append(parts, fieldsOfNCM(ncm)...)
		}
	}
	return strings.Join(parts, " ")
}

// fieldsOfNCM writes whose first nc-reference an NCM has, and its right. That means nothing in a recovery (B.7.4.2).
func fieldsOfNCM(ncm tpdu.NCM) []string {
	fields := []string{"another"}
	switch ncm.Reference {
	case ourNCRef:
		fields[0] = "ours"
	case theirNCRef:
		fields[0] = "theirs"
	}
	if ncm.Source == tpdu.SourceNew {
		fields = append(fields, map[tpdu.Right]string{tpdu.RightSender: "SA", tpdu.RightReceiver: "RA", tpdu.RightAll: "AA"}[ncm.Right])
	}
	if ncm.PleaseRecover {
		fields = append(fields, "please")
	}
	return fields
}

func (b *rig) describeTransmission(o *entity.Output) string {
	p, err := tpdu.Parse(o.Octets)
	if err != nil {
		return fmt.Sprintf("% x", o.Octets)
	}
	text := brief(p.TPDU)
	hasUsualDst := p.Dst == theirs
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		text += b.fieldsOfConnect(&t.Connect)
		hasUsualDst = t.Dst == 0
	case tpdu.CC:
		text += b.fieldsOfConnect(&t.Connect)
	case tpdu.DT:
		text += " " + string(t.Data)
		hasUsualDst = hasUsualDst || b.class < 2
	case tpdu.ED:
		text += " " + string(t.Data)
	case tpdu.DR:
		text = strings.TrimSpace(text + " " + string(t.Data))
		hasUsualDst = true
	case tpdu.DC:
		hasUsualDst = true
	}

	for _, unusual := range []struct {
		is   bool
		text string
	}{
		{!hasUsualDst, fmt.Sprint(" to ", p.Dst)},
		{p.Format == tpdu.Extended, " extended"},
		{b.summed() && p.Checksum != tpdu.Correct, " no checksum"},
		{!b.summed() && p.Checksum != tpdu.Absent, " checksum"},
		{o.Expedited, " expedited"},
		{o.Confirm, " receipt"},
		{o.Count > 1, fmt.Sprint(" #", o.Count)},
	} {
		if unusual.is {
			text += unusual.text
		}
	}
	return text
}

func (b *rig) fieldsOfConnect(c *tpdu.Connect) string {
	text := fmt.Sprint("/", c.Credit)
	if c.Src != ours {
		text += fmt.Sprint(" from ", c.Src)
	}
	if int(c.Class) != b.class {
		text += fmt.Sprint(" class ", c.Class)
	}
	if c.Extended {
		text += " extended"
	}
	return strings.TrimSpace(text + " " + string(c.Data))
}

// A timerID tells a timer from those of the same name that other connections have.
type timerID struct {
	name vocab.Timer
	of   entity.Subject
}

func (id timerID) String() string { return string(id.name) + onNetwork(id.of.NC, "@") }

// followTimers brings a set of running timers, each with its period, up to date with some outputs.
func followTimers(running map[timerID]time.Duration, outputs []entity.Output) {
	for i := range outputs {
		o := &outputs[i]
		switch o.Kind {
		case entity.StartTimer:
			running[timerID{o.Timer(), o.Subject}] = o.Duration
		case entity.StopTimer:
			delete(running, timerID{o.Timer(), o.Subject})
		}
	}
}

// timerChanges writes what the last input did to the timers that were running before it, and which it started.
func (b *rig) timerChanges(before map[timerID]time.Duration) []string {
	after := maps.Clone(before)
	followTimers(after, b.last)
	started := map[timerID]time.Duration{}
	followTimers(started, b.last)

	var changes []string
	for id := range before {
		if _, running := after[id]; !running {
			changes = append(changes, "-"+id.String())
		}
	}
	for id, period := range after {
		_, wasRunning := before[id]
		_, isStarted := started[id]
		text := id.String()
		if isStarted && period != b.period(id.name) {
			text += "=" + period.String()
		}
		switch {
		case isStarted && wasRunning:
			text = "^" + text
		case isStarted:
			text = "+" + text
		}
		changes = append(changes, text)
	}
	return changes
}

// freezeChanges writes TFR-NC like the other timers. The entity keeps only the time at which each value thaws.
func (b *rig) freezeChanges(before map[uint16]time.Duration) []string {
	var changes []string
	for value, thaws := range b.entity.ncms.frozen {
		switch thaws {
		case before[value]:
			changes = append(changes, "TFR-NC")
		case b.now + 2*time.Minute:
			changes = append(changes, "+TFR-NC")
		default:
			changes = append(changes, fmt.Sprint("+TFR-NC=", thaws-b.now))
		}
	}
	return changes
}
