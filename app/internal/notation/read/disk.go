package read

import (
	"context"
	"regexp"
	"strings"

	"horocycle/algorithms/halfplane"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// TypedDisk is a generalized disk, or its edge alone, as it was typed.
type TypedDisk struct {
	halfplane.Disk
	EdgeOnly bool

	Name      string       // in its standard spelling; "" for a bare matrix
	Arguments []Expression // none for a matrix
	HasCenter bool         // the arguments are the centre and the radius, and not points of the edge
}

var (
	diskCall = regexp.MustCompile(`(?is)^\s*(circle|line|dis[ck]|inside|outside|half[- ]?plane)\s*\((.*?)(\)?)\s*$`)

	diskSpellings = strings.NewReplacer("disc", "disk", "inside", "disk", "-", "", " ", "")
)

// IsDisk reports whether a text that is no number is meant for [Disk].
func IsDisk(text string) bool {
	if call := diskCall.FindStringSubmatch(text); call != nil {
		return !strings.HasPrefix(strings.ToLower(call[1]), "dis") || strings.Contains(call[2], ",")
	}

	shape, _, err := ShapeOf(text)
	return err == nil && shape == AsMatrix
}

// Disk reads a generalized circle or disk.
//
//	disk  = round "(" centre "," radius ")" | round "(" point "," point "," point ")" | round "(" matrix ")"
//	      | ( "line" | "halfplane" ) "(" point "," point ")" | matrix
//	round = "circle" | "disk" | "outside"
func Disk(ctx context.Context, g hecke.Group, text string) (Result[TypedDisk], error) {
	var none Result[TypedDisk]

	at := diskCall.FindStringSubmatchIndex(text)
	if at == nil {
		return hermitianDisk(ctx, g, text)
	}
	if at[6] == at[7] {
		return none, refuseAt(text, len(text), `this must end with ")"`)
	}

	name := diskSpellings.Replace(strings.ToLower(text[at[2]:at[3]]))
	inner := text[at[4]:at[5]]
	isStraight := name == "line" || name == "halfplane"

	var result Result[TypedDisk]
	var err error
	if shape, _, _ := ShapeOf(inner); shape == AsMatrix && !isStraight && len(splitOutside(inner, ',')) == 1 {
		result, err = hermitianDisk(ctx, g, inner)
	} else {
		result, err = diskOfNumbers(ctx, g, name, inner, isStraight)
	}
	if err != nil {
		return none, within(text, at[4], err)
	}

	if name == "outside" {
		result.Value.Disk = result.Value.Inside().Opposite()
	}

	result.Value.Name = name
	result.Value.EdgeOnly = name == "circle" || name == "line"
	result.Shown = write.Applied{Name: name, To: result.Shown}
	return result, nil
}

func hermitianDisk(ctx context.Context, g hecke.Group, text string) (Result[TypedDisk], error) {
	typed, err := Matrix(ctx, g, write.Standard, text)
	if err != nil {
		return Result[TypedDisk]{}, err
	}

	m, err := typed.Value(ctx)
	return Result[TypedDisk]{Value: TypedDisk{Disk: halfplane.DiskOf(m)}, Reading: typed.Reading()}, err
}

func diskOfNumbers(ctx context.Context, g hecke.Group, name, text string, isStraight bool) (Result[TypedDisk], error) {
	var none Result[TypedDisk]

	count := len(splitOutside(text, ','))
	switch {
	case isStraight && count != 2:
		return none, Refuse(text, "this takes two points of the line, as in "+name+"(0, 1+i)")
	case count != 2 && count != 3:
		return none, Refuse(text, "this takes a centre and a radius, as in "+name+"(1+i, 2), or three points")
	}

	numbers, err := numberList(ctx, g, text)
	if err != nil {
		return none, err
	}

	n := numbers.Value
	d := TypedDisk{Arguments: n, HasCenter: count == 2 && !isStraight}

	switch {
	case count == 2 && (n[0].IsInfinity() || n[1].IsInfinity()):
		return none, Refuse(text, "both numbers must be finite")
	case isStraight:
		d.Disk = halfplane.DiskLeftOf(n[0].Extended(), n[1].Extended(), halfplane.Extended{Infinite: true})
	case d.HasCenter:
		d.Disk = halfplane.DiskAround(n[0].value, n[1].value)
	default:
		d.Disk = halfplane.DiskLeftOf(n[0].Extended(), n[1].Extended(), n[2].Extended())
		if name == "disk" {
			d.Disk = d.Inside()
		}
	}
	return Result[TypedDisk]{Value: d, Reading: numbers.Reading}, nil
}

// With returns the text of the disk with one argument changed.
func (d TypedDisk) With(index int, text string) string {
	var texts []string
	for _, argument := range d.Arguments {
		texts = append(texts, argument.input)
	}

	texts[index] = text
	return callText(d.Name, texts...)
}
