// Package assets holds the files that the explorer ships: message catalogues, built-in scenarios, styles and the boot script.
package assets

import "embed"

// Static holds what the site serves as it is, under static/.
//
//go:embed static
var Static embed.FS

// TimelineCSS styles the timeline, on the page and in an exported picture.
//
//go:embed static/timeline.css
var TimelineCSS string
