package figure

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"horocycle/render"
	"horocycle/render/palette"
)

// SuitedPalette returns a palette that shows the figure's function well.
func (f Figure) SuitedPalette(ctx context.Context, cache *Cache) (palette.Palette, error) {
	question, err := f.question(cache)
	if err != nil {
		return 0, err
	}

	formula, err := f.typicalFormula(ctx, cache, question.Group)
	if err != nil {
		return 0, err
	}
	return render.Portrait{Formula: formula}.SuitedPalette(), nil
}

// RatioText returns the ratio of the steps of brightness as it is typed, or "" if it suits the function by itself.
func (f Figure) RatioText() string { return written(f.Coding.Ratio, f.Coding.Ratio != 0) }

func (f *Figure) setRatio(text string) error {
	const least, most = 1.001, 1e100

	if text = strings.TrimSpace(text); text == "" || strings.EqualFold(text, "auto") {
		f.Coding.Ratio = 0
		return nil
	}

	ratio, err := strconv.ParseFloat(text, 64)
	if err != nil || !(ratio >= least && ratio <= most) {
		return fmt.Errorf("%.40q is not a ratio from 1.001 to 1e100, such as 2 or 10", text)
	}
	f.Coding.Ratio = ratio
	return nil
}
