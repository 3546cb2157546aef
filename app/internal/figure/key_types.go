package figure

import (
	"encoding/hex"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
)

// key is one setting of a figure. The table of keys serves reading, writing and --set.
type key struct {
	name string        // dotted
	get  func() string // as TOML; "" if there is nothing to write
	set  func(text string) error
}

func namesOf(keys []key) []string {
	names := make([]string, len(keys))
	for k, key := range keys {
		names[k] = key.name
	}
	return names
}

// written returns a value as TOML if it is present, and otherwise "".
func written[T bool | int | float64](value T, present bool) string {
	if !present {
		return ""
	}
	return fmt.Sprint(value)
}

func quote(text string) string {
	if text == "" {
		return ""
	}
	return quoteAlways(text)
}

// quoteList writes a TOML list of strings.
func quoteList(texts []string) string {
	quoted := make([]string, len(texts))
	for k, text := range texts {
		quoted[k] = quoteAlways(text)
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

// listedWords returns the words of a list, with or without TOML's brackets and quotes.
func listedWords(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(`[], "'`, r) })
}

func textKey(name string, field *string) key {
	return key{name, func() string { return quote(*field) }, func(text string) error {
		*field = text
		return nil
	}}
}

// checkedKey is a text that is kept as it was typed, and is empty or passes a check.
func checkedKey(name string, field *string, check func(string) error) key {
	return key{name, func() string { return quote(*field) }, func(text string) error {
		*field = text
		if text == "" {
			return nil
		}
		return check(text)
	}}
}

// valueKey is a number or a switch whose zero value is not written.
func valueKey[T bool | int | float64](name string, field *T, parse func(string) (T, error)) key {
	var zero T
	return key{name, func() string { return written(*field, *field != zero) }, func(text string) (err error) {
		*field, err = parse(text)
		return err
	}}
}

func switchKey(name string, field *bool) key { return valueKey(name, field, parseSwitch) }

func parseSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(strings.TrimSpace(text))
	if err != nil {
		return false, fmt.Errorf("%.40q is neither true nor false", text)
	}
	return on, nil
}

// countKey is a count from 1 to a limit. An empty text takes it away.
func countKey(name string, field *int, limit int) key {
	return valueKey(name, field, func(text string) (int, error) {
		text = strings.TrimSpace(text)
		if text == "" {
			return 0, nil
		}

		count, err := strconv.Atoi(text)
		if err != nil || count < 1 || count > limit {
			return 0, fmt.Errorf("%.40q is not a whole number from 1 to the limit of %d", text, limit)
		}
		return count, nil
	})
}

// numberWithin reads a decimal number, and reports whether it is one from least to most.
func numberWithin(text string, least, most float64) (float64, bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return x, err == nil && x >= least && x <= most
}

func parseAngle(text string) (float64, error) {
	angle, ok := numberWithin(text, -360, 360)
	if !ok {
		return 0, fmt.Errorf("%.40q is not an angle from -360 to 360 degrees", text)
	}
	return angle, nil
}

func parseFactor(text string) (float64, error) {
	factor, ok := numberWithin(text, 0.1, 10)
	if !ok {
		return 0, fmt.Errorf("%.40q is not a factor from 0.1 to 10", text)
	}
	return factor, nil
}

// parseTime reads a number of steps.
func parseTime(text string) (float64, error) {
	steps, ok := numberWithin(text, 0, math.MaxFloat64)
	if !ok {
		return 0, fmt.Errorf("%.40q is not a number of steps, such as 0 or 2.5", text)
	}
	return steps, nil
}

// parseTypeSize reads a size in printer's points, such as 9 or "9pt".
func parseTypeSize(text string) (float64, error) {
	const least, most = 3, 72

	size, ok := numberWithin(strings.TrimSuffix(strings.TrimSpace(text), "pt"), least, most)
	if !ok {
		return 0, fmt.Errorf("%.40q is not a size from %d to %d points", text, least, most)
	}
	return size, nil
}

// Names returns the names of some choices.
func Names[T fmt.Stringer](choices []T) []string {
	names := make([]string, len(choices))
	for k, c := range choices {
		names[k] = c.String()
	}
	return names
}

func choiceKey[T fmt.Stringer](name string, field *T, choices []T) key {
	return key{name, func() string { return quote((*field).String()) }, func(text string) error {
		index, err := choose(text, Names(choices))
		*field = choices[index]
		return err
	}}
}

// optionKey is a choice whose first value is not written, and which understands some other spellings.
func optionKey[T interface {
	comparable
	String() string
}](name string, field *T, choices []T, spellings map[string]string) key {
	plain := choiceKey(name, field, choices)

	get := func() string {
		if *field == choices[0] {
			return ""
		}
		return plain.get()
	}
	set := func(text string) error {
		if meant, ok := spellings[strings.ToLower(strings.TrimSpace(text))]; ok {
			text = meant
		}
		return plain.set(text)
	}
	return key{name, get, set}
}

func choose(text string, names []string) (int, error) {
	if index := slices.Index(names, strings.ToLower(strings.TrimSpace(text))); index >= 0 {
		return index, nil
	}

	named := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
	return 0, fmt.Errorf("%.40q is not known; the nearest is %q, of %s",
		text, nearest(text, named), strings.Join(named, ", "))
}

// colorText writes a colour as TOML if it is present, and otherwise "".
func colorText(c color.NRGBA, present bool) string {
	if !present {
		return ""
	}

	channels := []byte{c.R, c.G, c.B}
	if c.A != 255 {
		channels = append(channels, c.A)
	}
	return quote("#" + hex.EncodeToString(channels))
}

func parseColor(text string) (color.NRGBA, error) {
	channels, err := hex.DecodeString(strings.TrimPrefix(strings.TrimSpace(text), "#"))
	if err != nil || len(channels) < 3 || len(channels) > 4 {
		return color.NRGBA{}, fmt.Errorf("%.40q is not a colour such as #3060a0, or #3060a080 with an opacity", text)
	}

	channels = append(channels, 255) // opaque, unless there is a fourth
	return color.NRGBA{R: channels[0], G: channels[1], B: channels[2], A: channels[3]}, nil
}
