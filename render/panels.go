package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"math"
	"regexp"
	"strings"

	"horocycle/algorithms/progress"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/typeset"
)

var errNestedPanels = errors.New("a panel cannot have panels of its own")

// Panel is one of several pictures on a page.
type Panel struct {
	Picture Picture
	Bounds  image.Rectangle // in pixels
	Caption string          // text with $…$ for formulas, set beneath the bounds
}

// The spacing of a panel's caption, in em.
const captionGap, captionLeading = 0.35, 1.25

// captionLines sets a caption within a width, and returns the pixels to its em. Type shrinks only for a word or a
// formula that is wider than the panel.
func (s Style) captionLines(caption string, width int, o Options) (lines []typeset.Box, em float64) {
	em = o.Pixels(cmp.Or(s.FontSize, UsualFontSize))
	lines = wrap(caption, float64(width)/em, captionWords, setLine)

	for _, line := range lines {
		em = min(em, float64(width)/line.Width)
	}
	return lines, em
}

// captionWord matches a word, within whose formulas a line is not broken.
var captionWord = regexp.MustCompile(`(?:\$[^\s$][^$]*\$|\S)+`)

func captionWords(paragraph string) []string { return captionWord.FindAllString(paragraph, -1) }

// wrap sets text in lines of a width in em. It breaks them between words, and keeps the text's own line ends.
func wrap(text string, width float64, words func(string) []string, set func(string) typeset.Box) (lines []typeset.Box) {
	for paragraph := range strings.Lines(text) {
		line := ""
		for _, word := range words(paragraph) {
			longer := strings.TrimSpace(line + " " + word)
			if line == "" || set(longer).Width <= width {
				line = longer
			} else {
				lines = append(lines, set(line))
				line = word
			}
		}
		lines = append(lines, set(line))
	}
	return lines
}

// setLine sets a line as one label, which TikZ can leave to LaTeX.
func setLine(line string) typeset.Box {
	if typeset.HasFormulas(line) {
		return typeset.TeX(line)
	}
	return typeset.Text(line)
}

// lineRoom returns what a line of a caption takes above its baseline and below it, in em.
func lineRoom(line typeset.Box) (above, below float64) {
	const usualDepth, clearance = 0.35, 0.08

	return max(captionLeading-usualDepth, line.Ascent+clearance), max(usualDepth, line.Descent+clearance)
}

// CaptionHeight returns the pixels that a caption takes beneath a panel of a width.
func (s Style) CaptionHeight(caption string, width int, o Options) int {
	if caption == "" {
		return 0
	}

	lines, em := s.captionLines(caption, width, o)
	height := captionGap
	for _, line := range lines {
		above, below := lineRoom(line)
		height += above + below
	}
	return int(math.Ceil(height * em))
}

func (s *sheet) drawPanels(ctx context.Context) error {
	s.background()

	count := float64(len(s.Panels))
	for k, panel := range s.Panels {
		share := progress.Part(ctx, float64(k)/count, float64(k+1)/count)
		if err := s.drawPanel(share, fmt.Sprint("panel-", k+1), panel); err != nil {
			return fmt.Errorf("panel %d: %w", k+1, err)
		}
	}

	s.canvas.Layer("captions")
	for _, panel := range s.Panels {
		s.writeCaption(panel)
	}
	return ctx.Err()
}

func (s *sheet) drawPanel(ctx context.Context, name string, panel Panel) error {
	if len(panel.Picture.Panels) > 0 {
		return errNestedPanels
	}

	var own Renderer
	options := s.Options.Resized(camera.Size{W: panel.Bounds.Dx(), H: panel.Bounds.Dy()})

	divisible, keepsArcs := s.canvas.(canvas.Divisible)
	if !keepsArcs {
		img, err := own.Draw(ctx, panel.Picture, options, nil)
		if err == nil {
			draw.Draw(s.pixels, panel.Bounds, img, image.Point{}, draw.Over)
		}
		return err
	}

	part, err := own.begin(panel.Picture, options)
	if err != nil {
		return err
	}
	part.canvas = s.canvas
	part.grain, part.thrift = s.grain, s.thrift
	part.forTeX = s.forTeX

	corner := complex(float64(panel.Bounds.Min.X), float64(panel.Bounds.Min.Y))
	return divisible.Within(name, corner, tikzFrame(panel.Picture, options), func() error { return part.draw(ctx) })
}

func (s *sheet) writeCaption(panel Panel) {
	lines, em := s.Style.captionLines(panel.Caption, panel.Bounds.Dx(), s.Options)
	middle := float64(panel.Bounds.Min.X+panel.Bounds.Max.X) / 2
	y := float64(panel.Bounds.Max.Y) + captionGap*em

	for _, line := range lines {
		above, below := lineRoom(line)
		s.canvas.Write(line, complex(middle-line.Width*em/2, y+above*em), em, s.Style.Color(LabelsPart))
		y += (above + below) * em
	}
}
