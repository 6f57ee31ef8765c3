package faultsearch

import (
	"context"
	"strconv"

	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/worker"
)

// faultsKey is the key of a request that has the most faults to add.
const faultsKey = "faults"

// Serve is the worker's side. It carries out a request and posts its messages, those of progress only when due reports true.
func Serve(request string, due func() bool, post func(worker.Message)) {
	l, err := link.Read(request)
	if err != nil {
		post(worker.Failed{Problem: err.Error()})
		return
	}
	faults, _ := strconv.Atoi(l.View.Get(faultsKey))
	result := search.Run(context.Background(), l.Scenario, search.Options{Faults: faults, Progress: func(p search.Progress) {
		if due() {
			post(worker.Searching{Progress: p})
		}
	}})
	last := worker.Searched{Covered: search.Result{Faults: result.Faults, Runs: result.Runs, Cut: result.Cut}}
	if result.Failing != nil {
		last.Failing = result.Failing.Pack()
	}
	post(last)
}
