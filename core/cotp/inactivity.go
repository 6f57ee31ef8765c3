package cotp

// Class 4 releases a connection on which nothing has arrived for the time I (6.21, 12.2.3.3). To keep an idle
// connection alive, each end sends an AK at least once in every interval W (12.2.3.8.1). The numbers are those of
// table A.12. Starting a timer that is running starts it afresh, so the tables here need no [8] before a [7].

// startW starts the window timer ([5]).
func startW(c *connection, _ *input) { c.timers.start(timerW) }

// stopW stops the window timer if it is running ([6]).
func stopW(c *connection, _ *input) { c.timers.stop(timerW) }

// startI starts the inactivity timer ([7]).
func startI(c *connection, _ *input) { c.timers.start(timerI) }

// stopI stops the inactivity timer if it is running ([8]).
func stopI(c *connection, _ *input) { c.timers.stop(timerI) }
