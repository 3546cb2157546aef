package figure

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"errors"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"slices"
)

const (
	pngSignature = "\x89PNG\r\n\x1a\n"
	// An iTXt chunk's keyword, then: not compressed, no language, no translation.
	pngKeyword = "horocycle-figure\x00\x00\x00\x00\x00"
)

var errNoFigure = errors.New("this picture holds no figure; only those exported by Horocycle do")

// afterHeader passes a PNG on, with more chunks after its header.
type afterHeader struct {
	w     io.Writer
	ahead int // bytes until the chunk
	chunk []byte
}

func (a *afterHeader) Write(data []byte) (int, error) {
	out := data
	if a.chunk != nil && len(data) >= a.ahead {
		out, a.chunk = slices.Concat(data[:a.ahead], a.chunk, data[a.ahead:]), nil
	}
	a.ahead -= len(data)
	_, err := a.w.Write(out)
	return len(data), err
}

func appendChunk(chunks []byte, kindAndData []byte) []byte {
	chunks = append(binary.BigEndian.AppendUint32(chunks, uint32(len(kindAndData)-4)), kindAndData...)
	return binary.BigEndian.AppendUint32(chunks, crc32.ChecksumIEEE(kindAndData))
}

// writePNG records the figure if there is one, and the resolution if it is above 0.
func writePNG(w io.Writer, img image.Image, dpi float64, figure []byte) error {
	const headerLength, metre = len(pngSignature) + 25, 1

	var chunks []byte
	if figure != nil {
		chunks = appendChunk(chunks, slices.Concat([]byte("iTXt"+pngKeyword), figure))
	}
	if perMetre := binary.BigEndian.AppendUint32(nil, uint32(dpi/0.0254+0.5)); dpi > 0 {
		chunks = appendChunk(chunks, slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{metre}))
	}
	return png.Encode(&afterHeader{w, headerLength, chunks}, img)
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
