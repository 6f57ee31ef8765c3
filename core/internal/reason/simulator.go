package reason

import "example.com/tpdu-explorer/core/vocab"

// The reasons for faults, and for what a script does in the place of an entity. No clause is behind them.
var (
	Injected      = define(vocab.ReasonInjected, "")
	InjectedOpen  = define("inject-open", "")
	Manual        = define("manual", "")
	ManualNetwork = define("manual-network", "")
	Scripted      = define(vocab.ReasonScripted, "")
	Random        = define(vocab.ReasonRandom, "")
	LinkLoss      = define(vocab.ReasonLinkLoss, "")
	Signalled     = define(vocab.ReasonSignalled, "")
)
