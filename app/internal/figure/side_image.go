package figure

import (
	"context"
	"crypto/sha256"
	"fmt"
	"image"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"horocycle/internal/pngfile"
)

var (
	plainTikZName = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,59}\.tikz$`)
	unsafeInTeX   = regexp.MustCompile(`[^a-z0-9]+`)
)

// sideImageName returns the name of a TikZ file's nth image. It is safe in TeX, and no other file's image has it,
// even where case is ignored: a name that had to be changed is told apart by a digest of what it was.
func sideImageName(file string, n int) string {
	stem := strings.TrimSuffix(file, filepath.Ext(file))
	if plainTikZName.MatchString(file) {
		return fmt.Sprintf("%s-image-%d.png", stem, n)
	}

	stem = strings.Trim(unsafeInTeX.ReplaceAllString(strings.ToLower(stem), "-"), "-")
	if stem == "" {
		stem = "figure"
	}

	digest := sha256.Sum256([]byte(file))
	return fmt.Sprintf("%.60s-image-%d-%x.png", stem, n, digest[:4])
}

// imagesBeside returns a function that adds a TikZ file's images to the batch, in that file's folder.
// Through a link the file has two folders, and LaTeX may be given either.
func (b *batch) imagesBeside(ctx context.Context, path string) imageSaver {
	folder, file := filepath.Split(path)
	folders := []string{folder}
	if target, err := followLinks(path); err == nil && target != path {
		targetFolder, targetFile := filepath.Split(target)
		file += " to " + targetFile
		if targetFolder != folder {
			folders = append(folders, targetFolder)
		}
	}

	count := 0
	return func(img *image.RGBA) (string, error) {
		count++
		name := sideImageName(file, count)

		encode := func(w io.Writer) error { return pngfile.Write(ctx, w, img) }
		for _, folder := range folders {
			if err := b.add(folder+name, encode); err != nil {
				return "", err
			}
		}
		return name, nil
	}
}

// writeWithImages is [writeWhole] for a file that may have images beside it. If it fails, none of them has changed.
func writeWithImages(ctx context.Context, path string, write func(io.Writer, imageSaver) error) error {
	var files batch
	defer files.discard()

	err := files.add(path, func(w io.Writer) error { return write(cancellable{ctx, w}, files.imagesBeside(ctx, path)) })
	if err != nil {
		return err
	}
	return files.commit()
}

// imageSaver saves an image, and returns the name of its file.
type imageSaver = func(*image.RGBA) (string, error)
