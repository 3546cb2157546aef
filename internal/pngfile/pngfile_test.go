package pngfile

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"image/png"
	"io"
	"math/rand/v2"
	"runtime"
	"testing"
)

// speckled returns an image that is plain in its upper half, and noisy in its lower.
func speckled(area image.Rectangle, opaque bool) *image.RGBA {
	random := rand.New(rand.NewPCG(1, 2))
	img := image.NewRGBA(area)

	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c := color.NRGBA{200, 100, 50, 255}
			if y-area.Min.Y >= area.Dy()/2 {
				bits := random.Uint32()
				c = color.NRGBA{byte(bits), byte(bits>>8) & 7, byte(bits >> 16), byte(bits >> 24)}
			}
			if opaque {
				c.A = 255
			}
			img.Set(x, y, c)
		}
	}
	return img
}

func written(t *testing.T, img *image.RGBA, chunks ...Chunk) []byte {
	var file bytes.Buffer
	if err := Write(t.Context(), &file, img, chunks...); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestFilesHoldWhatTheStandardEncoderGives(t *testing.T) {
	lastIsClear := speckled(image.Rect(0, 0, 5, 3), true)
	lastIsClear.SetRGBA(4, 2, color.RGBA{})

	images := []*image.RGBA{lastIsClear}
	for _, opaque := range []bool{true, false} {
		for _, size := range []image.Point{{1, 1}, {2, 9}, {3, 2}, {37, 41}, {1001, 1100}} {
			images = append(images, speckled(image.Rectangle{Max: size}, opaque))
		}
		whole := speckled(image.Rect(-9, -9, 40, 40), opaque)
		images = append(images, whole.SubImage(image.Rect(-2, 5, 31, 33)).(*image.RGBA))
	}

	for _, img := range images {
		got, err := png.Decode(bytes.NewReader(written(t, img, Chunk{"tEXt", []byte("Title\x00noise")})))
		if err != nil {
			t.Fatalf("%v: %v", img.Rect, err)
		}

		var standard bytes.Buffer
		if err := (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&standard, img); err != nil {
			t.Fatal(err)
		}
		want, err := png.Decode(&standard)
		if err != nil {
			t.Fatal(err)
		}

		if got.Bounds() != want.Bounds() || got.ColorModel() != want.ColorModel() || !bytes.Equal(pix(got), pix(want)) {
			t.Errorf("%v, opaque %v: the pixels differ", img.Rect, img.Opaque())
		}
	}
}

func pix(img image.Image) []byte {
	if opaque, ok := img.(*image.RGBA); ok {
		return opaque.Pix
	}
	return img.(*image.NRGBA).Pix
}

func TestTheFileDoesNotDependOnTheProcessors(t *testing.T) {
	img := speckled(image.Rect(0, 0, 1000, 1400), true)

	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := written(t, img)

	runtime.GOMAXPROCS(3)
	if !bytes.Equal(written(t, img), alone) {
		t.Error("three processors write another file than one")
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func TestWritingStops(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 2000, 2000))

	ctx, cancel := context.WithCancel(t.Context())
	cancelling := writerFunc(func(data []byte) (int, error) {
		cancel()
		return len(data), nil
	})
	if err := Write(ctx, cancelling, img); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled, it returns %v", err)
	}

	failing := writerFunc(func(data []byte) (int, error) {
		if bytes.Contains(data, []byte("IDAT")) {
			return 0, io.ErrShortWrite
		}
		return len(data), nil
	})
	if err := Write(t.Context(), failing, img); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("on a full disk it returns %v", err)
	}

	if err := Write(t.Context(), io.Discard, new(image.RGBA)); err == nil {
		t.Error("an empty image is written")
	}
}

func TestAColourJustAboveItsAlphaStaysBright(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 1, 1))
	img.SetRGBA(0, 0, color.RGBA{101, 100, 0, 100})

	read, err := png.Decode(bytes.NewReader(written(t, img)))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := read.At(0, 0), (color.NRGBA{255, 255, 0, 100}); got != want {
		t.Errorf("the pixel is %v, want %v", got, want)
	}
}
