package figure

import (
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"math"
	"math/cmplx"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"horocycle/app/internal/notation/write"
	"horocycle/render"
	"horocycle/render/camera"
)

// The files in testdata/0.1.0 came from that release, and are never made again. Each topic has a figure, and the JSON
// that the release printed for its question.

func releaseFiles(t *testing.T, pattern string) []string {
	paths, _ := filepath.Glob(filepath.Join("testdata", "0.1.0", pattern))
	if len(paths) == 0 {
		t.Fatalf("there is no %s", pattern)
	}
	return paths
}

func openWhole(t *testing.T, path string) Document {
	d, err := Open(t.Context(), path)
	if err != nil || len(d.Notes) > 0 {
		t.Fatalf("%s: %v, with the notes %q", path, err, d.Notes)
	}
	return d
}

// storedText returns the TOML in a file of any format.
func storedText(t *testing.T, path string) []byte {
	text, err := os.ReadFile(path)
	switch source := strings.NewReader(string(text)); filepath.Ext(path) {
	case ".png":
		text, err = fromPNG(source)
	case ".svg":
		text, err = fromSVG(source)
	}
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// lost lists what a decoded value had, and now lacks or has otherwise. Tables may have gained keys.
func lost(name string, old, now any) (losses []string) {
	switch old := old.(type) {
	case map[string]any:
		table, _ := now.(map[string]any)
		for key, value := range old {
			losses = append(losses, lost(name+"."+key, value, table[key])...)
		}
		return losses

	case []any:
		if list, ok := now.([]any); ok && len(list) == len(old) {
			for k := range old {
				losses = append(losses, lost(fmt.Sprintf("%s.%d", name, k+1), old[k], list[k])...)
			}
			return losses
		}

	case float64: // the last digits are now proved
		if x, ok := now.(float64); ok && math.Abs(x-old) <= 1e-12*max(1, math.Abs(old)) {
			return nil
		}

	default:
		if old == now {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s was %v, and is %v", name, old, now)}
}

func compareDecoded(t *testing.T, path string, decode func([]byte, any) error, oldText, newText []byte) {
	var old, now map[string]any
	if decode(oldText, &old) != nil || decode(newText, &now) != nil {
		t.Fatalf("%s cannot be compared with\n%s", path, newText)
	}

	for _, loss := range lost(filepath.Base(path), old, now) {
		t.Error(loss)
	}
}

func TestEveryKeyOfTheReleaseSurvives(t *testing.T) {
	for _, pattern := range []string{"*.toml", "*.png", "*.svg"} {
		for _, path := range releaseFiles(t, pattern) {
			d := openWhole(t, path)

			saved := d.Figure.Marshal()
			if d.IsLesson() {
				saved = d.Lesson.Marshal()
			}
			compareDecoded(t, path, toml.Unmarshal, storedText(t, path), saved)
		}
	}
}

func TestTheReleasesFiguresHaveTheirOldAnswers(t *testing.T) {
	// Two topics now give a map by its other matrix, since signs are kept in SL₂.
	negated := strings.NewReplacer(
		`[["3","1"],["2","1"]]`, `[["-3","-1"],["-2","-1"]]`,
		`[["1","0"],["-1+w","1"]]`, `[["-1","0"],["1-w","-1"]]`)

	for _, path := range releaseFiles(t, "*.json") {
		f := openWhole(t, strings.TrimSuffix(path, ".json")+".toml").Figure

		answer, err := f.Solve(t.Context(), nil)
		if err == nil {
			answer, err = answer.Completed(t.Context())
		}
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}

		old := negated.Replace(string(storedText(t, path)))
		compareDecoded(t, path, json.Unmarshal, []byte(old), []byte(answer.Format(write.JSON)))

		small := render.Options{Size: camera.Size{W: 120, H: 80}}
		output := Output{Path: filepath.Join(t.TempDir(), "a.png"), Options: small}
		if _, err := f.Export(t.Context(), nil, answer, output); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}

// magentaCentre returns the mean of the pixels of that colour, or NaN if there are none.
func magentaCentre(t *testing.T, path string) (complex128, image.Point) {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()

	img, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}

	var sum, count complex128
	size := img.Bounds().Size()
	for y := range size.Y {
		for x := range size.X {
			if r, g, b, _ := img.At(x, y).RGBA(); min(r, b) > g+0x8000 {
				sum += complex(float64(x), float64(y))
				count++
			}
		}
	}
	return sum / count, size
}

func TestTheReleasesViewsPutAMarkWhereTheyDid(t *testing.T) {
	for _, model := range []string{"half-plane", "disk", "q-disk", "sphere"} {
		path := releaseFiles(t, model+".png")[0]
		was, size := magentaCentre(t, path)

		options := render.Options{Size: camera.Size{W: size.X, H: size.Y}}
		output := Output{Path: filepath.Join(t.TempDir(), "a.png"), Options: options}
		if _, err := openWhole(t, path).Figure.Export(t.Context(), nil, nil, output); err != nil {
			t.Fatal(err)
		}

		if is, _ := magentaCentre(t, output.Path); !(cmplx.Abs(is-was) < 1) {
			t.Errorf("in the %s the mark was at %.1f, and is at %.1f", model, was, is)
		}
	}
}
