package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Classes 1 and 3 recover from a failure that the network reports. After a disconnection the initiator reassigns the
// connection to another network connection (6.12). After that, or after a reset, it resynchronizes: it repeats its CR
// or DR if that is unacknowledged, and otherwise the two ends exchange RJs and send again what was lost (6.14).
// The numbers are those of tables A.7 and A.8.

// afterTTR reports whether TTR has run out already, so that the initiator may not try again (P4). A TTR of zero
// leaves no time for a reassignment (6.12.4, note 1). The one RJ that answers a reset takes none (6.14.4.1 b).
func afterTTR(c *connection, in *input) bool {
	return c.ttrExpired || c.timers.TTR == 0 && in.event == ndisInd
}

// isInitiator reports whether this end sent the CR, and so is the one to reassign and resynchronize (P6).
func isInitiator(c *connection, _ *input) bool { return c.initiator }

// passive reports whether the responder's TWR is running (P8).
func passive(c *connection, _ *input) bool { return c.awaitsResynchronization() }

// awaitsResynchronization reports whether this end is a responder that has been told of a failure. It may send nothing
// until a TPDU has come from the initiator (6.14.4.2).
func (c *connection) awaitsResynchronization() bool {
	return !c.initiator && c.timers.running(timerTWR)
}

// startTWR starts the responder's wait unless it has begun already, and holds DTs back until an RJ comes ([4]).
func startTWR(c *connection, _ *input) { c.beginRecovery(timerTWR) }

// stopTWR ends the responder's wait ([5]).
func stopTWR(c *connection, _ *input) { c.timers.stop(timerTWR) }

// startTTR starts the initiator's time to try unless it has begun already, and holds DTs back until an RJ comes ([8]).
func startTTR(c *connection, _ *input) { c.beginRecovery(timerTTR) }

// beginRecovery notes a failure. Whatever was on its way is lost, so an ER that was is forgotten too. TS1 and TS2 stop
// while TTR or TWR runs (6.12.4, note 3).
func (c *connection) beginRecovery(t timer) {
	c.sender.suspend()
	c.rejecting = false
	c.timers.stop(timerAL)
	c.timers.stop(timerTS1)
	c.timers.stop(timerTS2)
	if !c.timers.running(t) {
		c.timers.start(t)
	}
}

// stopTTR stops TTR, or forgets that it has run out, because the peer has answered ([9]).
func stopTTR(c *connection, _ *input) {
	c.ttrExpired = false
	c.timers.stop(timerTTR)
	c.timers.stop(timerTWR)
}

// recordTTR remembers that TTR has run out ([10]). The initiator still waits for the answer to its last try, and
// bounds that wait by TWR, as the note to 6.12.3 a 3 recommends.
func recordTTR(c *connection, _ *input) {
	c.ttrExpired = true
	c.timers.start(timerTWR)
}

// twrExpired gives the connection up. The table has cells only for the responder's TWR.
func (c *connection) twrExpired() {
	if c.initiator {
		c.abandon(reason.NoAnswer)
	} else {
		c.fire(&input{event: twrTimer})
	}
}

// resynchronize sends any unacknowledged ED again ([2]), and then an RJ with the number of the DT that is expected next
// (6.14.4.3 a and b). This end's own DTs wait for the peer's RJ.
func resynchronize(c *connection, in *input) {
	c.expedited.sendRetained(reason.ResendED)
	c.receiver.forgetDiscarded()
	c.acknowledger.sendRJ(in.why)
}

// resendAll follows a CC that is sent again. The initiator has had nothing, so the unacknowledged ED and DTs go again
// (6.14.4.2 b 4), and so does any change to the CC's credit.
func resendAll(c *connection, _ *input) {
	c.sender.resume()
	c.sender.rewind(reason.ResendDTAfterCC)
	c.acknowledger.open(c.offer.Credit)
	c.receiver.updateCredit()
	c.expedited.sendRetained(reason.ResendEDAfterCC)
	c.sendPending()
}

// checkTTR warns if a CR may lead to class 1 or 3, and TTR leaves no time within two minutes for a disconnection and
// a TPDU to cross the network (6.12.4). The entity keeps to the value all the same.
func (c *connection) checkTTR() {
	mayRecover := c.offer.Responses()&tpdu.ClassesOf(1, 3) != 0
	if mayRecover && c.timers.TTR > max(twoMinutes-2*c.config.Network.Transit, 0) {
		c.emit(entity.Report, string(finding.TTRTooLong), timerTTR.clause())
	}
}

// checkTWR warns if the responder's TWR does not exceed the CR's TTR by more than those two crossings, or is not two
// minutes when the CR gives no TTR (6.12.4). The entity keeps to the value all the same.
func (c *connection) checkTWR(ttr tpdu.Optional[uint16]) {
	if !c.uses(resynchronization) {
		return
	}
	switch {
	case ttr.Present && c.timers.TWR <= time.Duration(ttr.Value)*time.Second+2*c.config.Network.Transit:
		c.emit(entity.Report, string(finding.TWRTooShort), timerTWR.clause())
	case !ttr.Present && c.timers.TWR != twoMinutes:
		c.emit(entity.Report, string(finding.TWRNotDefault), timerTWR.clause())
	}
}
