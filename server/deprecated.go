package server

// Squeeze compresses the page's program at brotli's best quality.
//
// Deprecated: Use [Program.Precompress].
func (p *Program) Squeeze(working func()) { p.Precompress(working) }
