package render

import (
	"context"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/progress"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// anchorWord keeps the end of the last anchor's word. Deep tiles are labelled
// with the ends of their words, which depend on nothing before that.
type anchorWord struct {
	anchor, tail exact.Matrix
	cut          bool
}

// wordOf returns the word that reduction finds for a tile.
func wordOf(ctx context.Context, g hecke.Group, tile exact.Matrix) (hecke.Word, error) {
	r, err := g.Reduce(ctx, tile.Apply(exact.NewPoint(g.Int(0), g.Int(4))))
	return r.Tile(), err
}

func (a *anchorWord) update(ctx context.Context, g hecke.Group, anchor exact.Matrix) error {
	const keptLetters = 16

	if a.anchor.Field() == g.Field && a.anchor.Equal(anchor) {
		return nil
	}

	word, err := wordOf(ctx, g, anchor)
	if err != nil {
		return err
	}

	tail := word[max(0, len(word)-keptLetters):]
	*a = anchorWord{anchor: anchor, tail: g.Product(tail), cut: len(tail) < len(word)}
	return nil
}

// namedTile is a tile with what may be written on it, the fullest first.
type namedTile struct {
	tiling.Tile
	names []string
	short bool // its word is as short as those of the tiles round the fundamental domain
}

func (s *sheet) showsWords() bool {
	return s.Layers.Has(Labels) && s.Names.Word != nil && !s.Scene.Adrift
}

// namedTiles returns those of a survey's tiles that get a word.
func (s *sheet) namedTiles(ctx context.Context, tiles []tiling.Tile) (named []namedTile, err error) {
	for _, tile := range s.withinExtent(tiles, false) {
		t, err := s.namesOf(ctx, tile)
		if err != nil {
			return nil, err
		}
		if t.names != nil {
			named = append(named, t)
		}
	}
	return named, nil
}

// foreseeWords notes where the tiles' words will try to stand, each with a space on either side. A user's labels
// choose their room before the words do, and one close beside a word would read as a factor of it.
func (s *sheet) foreseeWords(ctx context.Context) error {
	const wordSpace = 1.5 // em

	mayMove := func(l scene.Label) bool { return l.Name != "" && l.Along != nil }
	if !s.showsWords() || !slices.ContainsFunc(s.Scene.Labels, mayMove) {
		return nil
	}

	ctx = progress.Part(ctx, 1, 1)
	tiles, err := s.survey(ctx, leastType*s.point)
	if err != nil {
		return err
	}

	named, err := s.namedTiles(ctx, tiles)
	for _, tile := range named {
		center, radius, _ := tile.Indisk(s.Group)
		at, _ := s.onPage(center, radius)

		word := s.centered(typeset.TeX(tile.names[0]), labelType, at)
		s.words = append(s.words, rectangle{at, word.half + complex(wordSpace*word.emPx, 0)})
	}
	return err
}

// nameTiles writes the words on the tiles of a survey.
func (s *sheet) nameTiles(ctx context.Context, tiles []tiling.Tile) error {
	named, err := s.namedTiles(ctx, tiles)
	if err != nil {
		return err
	}

	before := len(s.taken) // each name takes one rectangle

	if s.OnPaper() && !s.Layers.Has(Indisks) { // beside its indisk a word would seem to name something else
		if err := s.nameTilesOnPaper(ctx, named); err != nil {
			return err
		}
	} else {
		for _, tile := range named {
			s.inscribeTile(tile)
		}
	}

	s.leaveOut(Omissions{tiles: max(0, s.tilesInView()-(len(s.taken)-before))})
	return nil
}

// namesOf returns a tile with its names, or with none if it is too small or out of sight.
func (s *sheet) namesOf(ctx context.Context, tile tiling.Tile) (namedTile, error) {
	const tailLetters = 4

	center, radius, ok := tile.Indisk(s.Group)
	_, pixels := s.onPage(center, radius)
	if !ok || pixels < s.leastEm() || cmplx.Abs(center) > s.lens.Radius+radius {
		return namedTile{}, nil
	}

	if err := s.renderer.anchor.update(ctx, s.Group, s.lens.Anchor); err != nil {
		return namedTile{}, err
	}
	word, err := wordOf(ctx, s.Group, s.renderer.anchor.tail.Mul(s.Group.Product(tile.Word())))
	if err != nil {
		return namedTile{}, err
	}

	var names []string
	if !s.renderer.anchor.cut {
		names = append(names, s.Names.Word(s.asInBooks(word)))
	}
	if len(word) > 2*tailLetters {
		names = append(names, `\cdots `+s.Names.Word(word[len(word)-tailLetters:]))
	}

	long := func(l hecke.Letter) bool { return l.Generator == hecke.T && l.Power.BitLen() > 1 }
	return namedTile{tile, names, len(word) <= 3 && !slices.ContainsFunc(word, long)}, nil
}

// inscribeTile writes a name in the tile's indisk, as large as fits.
func (s *sheet) inscribeTile(tile namedTile) {
	center, radius, _ := tile.Indisk(s.Group)

	// If the centre is out of sight or taken, try nearer to the tile's arc.
	toward := tile.Map.Apply(1i) - center
	for _, name := range tile.names {
		for _, share := range []float64{0, 0.4, 0.7} {
			if s.inscribe(name, center+toward*complex(share, 0), radius*(1-share), LabelsPart) {
				return
			}
		}
	}
}

// asInBooks returns the word that a finite or printed figure writes on a tile. The two tiles that meet the modular
// group's domain in a corner alone have two names of three letters; Serre calls them ST⁻¹S and STS, and not TST and
// T⁻¹ST⁻¹.
func (s *sheet) asInBooks(w hecke.Word) hecke.Word {
	if !s.Extent.isFinite() && !s.OnPaper() || !s.Group.IsModular() || len(w) != 3 || w[0].Generator != hecke.T {
		return w
	}

	if w[0].Power.Cmp(w[2].Power) != 0 || w[0].Power.BitLen() != 1 {
		return w
	}
	return hecke.Word{w[1], hecke.Translation(new(big.Int).Neg(w[0].Power)), w[1]}
}
