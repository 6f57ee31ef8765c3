package lesson

import (
	"slices"
	"sort"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// An Answer is one of the choices for a question. Reason says why it is wrong, and is empty for the right one.
type Answer struct{ Text, Reason string }

const answerCount = 4

// The types that are offered beside the right one, the likeliest mistakes first.
var (
	mistakes = map[string][]string{
		"CR": {"DT", "CC", "AK"}, "CC": {"AK", "DR", "CR"}, "DT": {"AK", "DR", "CR"}, "AK": {"DT", "CC", "DR"},
		"DR": {"AK", "DC", "CR"}, "DC": {"AK", "DR", "CC"}, "RJ": {"AK", "DR", "CR"}, "UD": {"CR", "DT", "AK"},
	}
	otherMistakes = []string{"AK", "DT", "DR"}
	groupMistakes = []string{"DT", "ACK", "CC", "TJ"}
)

// Answers gives the choices for the question of what a send will be. The right one is what the run has.
func Answers(w words.Words, t *trace.Trace, send *trace.Event) []Answer {
	answers := []Answer{{Text: w.Name(send)}}
	for _, number := range nearNumbers(send) {
		answers = append(answers, Answer{w.Text("label.numbered", "type", send.Name, "number", number), wrongNumber(w, t, send, number)})
	}
	types := mistakes[send.Name]
	if send.Group {
		types = groupMistakes
	} else if types == nil {
		types = otherMistakes
	}
	for _, pdu := range types {
		if pdu != send.Name && len(answers) < answerCount {
			answers = append(answers, Answer{pdu, wrongType(w, send, pdu)})
		}
	}
	sort.SliceStable(answers, func(i, j int) bool { return answers[i].Text < answers[j].Text })
	return answers
}

// nearNumbers gives the numbers on either side of a PDU's own, if it has one that is used.
func nearNumbers(send *trace.Event) []int64 {
	switch number := check.Number(send); {
	case number < 0 || send.Why == "send-plain" || send.Name == "ED" || send.Name == "EA":
		return nil
	case number == 0 || send.Group && number == 1:
		return []int64{number + 1}
	default:
		return []int64{number - 1, number + 1}
	}
}

func wrongType(w words.Words, send *trace.Event, pdu string) string {
	switch {
	case send.Name == "UD":
		return w.Text("quiz.not.connectionless", "pdu", pdu)
	case send.Why == "send-plain" && pdu == "AK":
		return w.Text("quiz.not.plain")
	case send.Group:
		return w.Text("quiz.not.ectp."+pdu, "node", send.Node)
	default:
		return w.Text("quiz.not."+pdu, "node", send.Node)
	}
}

func wrongNumber(w words.Words, t *trace.Trace, send *trace.Event, number int64) string {
	key := "quiz.number.ack-high"
	switch {
	case send.Name == "RD":
		key = "quiz.number.repair"
	case send.Name == "DT":
		key = "quiz.number.unsent"
		if slices.ContainsFunc(t.Events[:send.Seq], func(e trace.Event) bool {
			return e.Kind == trace.Send && e.Name == "DT" && e.Machine() == send.Machine() && check.Number(&e) == number
		}) {
			key = "quiz.number.sent"
		}
	case number < check.Number(send):
		key = "quiz.number.ack-low"
	}
	return w.Text(key, "node", send.Node, "pdu", send.Name, "number", number, "before", number-1)
}
