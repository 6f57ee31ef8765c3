package focus

import (
	"slices"
	"strconv"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
)

// changeAt asks for a variation in which something happens to a node, with the cursor at that time.
func changeAt(change request.Change, when time.Duration) request.List {
	return request.List{change, request.GoToTime{At: when, Reveal: true}, request.Scroll{}}
}

func crash(node string, at *run.Cursor) request.List {
	when, ok := at.JustAfter()
	if !ok || node == "" {
		return nil
	}
	s := at.WithFault(&scenario.Fault{Do: scenario.Crash, Node: node, At: when})
	return changeAt(request.Change{Scenario: s, Select: node, WhatIf: true}, when)
}

// addJoiner adds a leaf entity to the subnet of a node, under the first of the names J1, J2… that is free.
func addJoiner(near int, at *run.Cursor) request.List {
	x := at.ECTP
	if nameOf(x, near) == "" {
		return nil
	}
	name := "J1"
	for i := 2; x.Place(name) != multicast.Nobody; i++ {
		name = "J" + strconv.Itoa(i)
	}
	joiner := scenario.Node{Name: name, Member: scenario.Member{Role: scenario.LE, Near: x.Name(x.Owner(near)), Late: true, Line: name}}
	return addToScript([]scenario.Node{joiner}, name, scenario.Join, at)
}

// addToScript adds a line to the script just after the current step, with any nodes that the line needs.
func addToScript(newNodes []scenario.Node, node, verb string, at *run.Cursor) request.List {
	when, ok := at.JustAfter()
	if !ok || node == "" {
		return nil
	}
	s := at.Scenario.WithFaults(at.Scenario.Faults)
	s.Nodes = slices.Concat(s.Nodes, newNodes)
	s.Script = append(slices.Clone(s.Script), scenario.Action{At: when, Node: node, Do: verb, Count: 1, Class: -1})
	checked, err := at.Check(s)
	if err != nil {
		return request.List{request.Notify{Text: err.Error()}, request.Scroll{}}
	}
	return changeAt(request.Change{Scenario: checked, Select: node}, when)
}
