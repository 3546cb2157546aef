package figure

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/xml"
	"errors"
	"hash/crc32"
	"image"
	"io"
	"slices"

	"horocycle/internal/pngfile"
)

const (
	pngSignature = pngfile.Signature
	// An iTXt chunk's keyword, then: not compressed, no language, no translation.
	pngKeyword = "horocycle-figure\x00\x00\x00\x00\x00"
)

var errNoFigure = errors.New("this picture holds no figure; only those exported by Horocycle do")

// writePNG records the figure if there is one, and the resolution if it is above 0.
func writePNG(ctx context.Context, w io.Writer, img *image.RGBA, dpi float64, figure []byte) error {
	const metre = 1

	var chunks []pngfile.Chunk
	if figure != nil {
		chunks = append(chunks, pngfile.Chunk{Kind: "iTXt", Data: slices.Concat([]byte(pngKeyword), figure)})
	}
	if dpi > 0 {
		perMetre := binary.BigEndian.AppendUint32(nil, uint32(dpi/0.0254+0.5))
		chunks = append(chunks, pngfile.Chunk{Kind: "pHYs", Data: slices.Concat(perMetre, perMetre, []byte{metre})})
	}
	return pngfile.Write(ctx, w, img, chunks...)
}

func fromPNG(r io.Reader) ([]byte, error) {
	for skip := int64(len(pngSignature)); ; {
		var head struct {
			Length uint32
			Kind   [4]byte
		}
		if _, err := io.CopyN(io.Discard, r, skip); err != nil || binary.Read(r, binary.BigEndian, &head) != nil {
			return nil, errNoFigure
		}
		if skip = int64(head.Length) + 4; string(head.Kind[:]) != "iTXt" || head.Length > 2*maxWithFunctions {
			continue
		}
		body := make([]byte, skip)
		if _, err := io.ReadFull(r, body); err != nil {
			return nil, errors.New("the picture is cut short")
		}
		if figure, ok := bytes.CutPrefix(body[:head.Length], []byte(pngKeyword)); ok {
			if crc32.Update(crc32.ChecksumIEEE(head.Kind[:]), crc32.IEEETable, body[:head.Length]) != binary.BigEndian.Uint32(body[head.Length:]) {
				return nil, errors.New("the figure in this picture is damaged")
			}
			return figure, nil
		}
		skip = 0
	}
}

func fromSVG(r io.Reader) ([]byte, error) {
	for decoder := xml.NewDecoder(r); ; {
		token, err := decoder.Token()
		if err != nil {
			return nil, errNoFigure
		}
		if start, ok := token.(xml.StartElement); ok && slices.Contains(start.Attr, xml.Attr{Name: xml.Name{Local: "id"}, Value: "horocycle-figure"}) {
			var figure string
			err := decoder.DecodeElement(&figure, &start)
			return []byte(figure), err
		}
	}
}
