package engine

import "example.com/tpdu-explorer/core/scenario"

// MaxBacklog is how many PDUs may wait in an entity before its user stops giving it more data.
const MaxBacklog = 256

// A PendingRequest is a line of the script that a user holds until its entity is ready for it.
type PendingRequest struct {
	Action *scenario.Action
	// Left counts the repeats that have not been issued yet.
	Left int
}

// A DataSource makes the user data of one node.
type DataSource struct {
	// Node is the node's index in the scenario.
	Node      int
	generated uint64
}

// Next gives the data for one repeat of an action: its text or hex, or else as many generated letters as it asks for.
// The letters differ between nodes, between TSDUs and along each TSDU, so that the checker sees any mix-up.
func (d *DataSource) Next(a *scenario.Action) []byte {
	if a.Bytes == 0 {
		return append([]byte(a.Text), a.Hex...)
	}
	d.generated++
	data := make([]byte, a.Bytes)
	// This is a linear congruential generator, whose high half chooses the letter. Stored traces depend on its output.
	state := (d.generated<<16 | uint64(d.Node)) * 0x9e3779b97f4a7c15
	for i := range data {
		state = state*6364136223846793005 + 1442695040888963407
		data[i] = 'a' + byte((state>>32)*26>>32)
	}
	return data
}
