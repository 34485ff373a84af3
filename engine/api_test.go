package engine_test

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "adds new exported names to testdata/api.txt")

// TestExportedNamesAreKept holds the engine to the list of what it has promised. -update only adds to it.
func TestExportedNamesAreKept(t *testing.T) {
	const list = "testdata/api.txt"
	text, err := os.ReadFile(list)
	if err != nil {
		t.Fatal(err)
	}
	promised, present := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' }), exported(t)
	for _, name := range promised {
		if !slices.Contains(present, name) {
			t.Errorf("gone or changed, which breaks other programs: %s", name)
		}
	}
	added := slices.DeleteFunc(present, func(name string) bool { return slices.Contains(promised, name) })
	switch {
	case len(added) == 0:
	case *update:
		all := slices.Sorted(slices.Values(append(promised, added...)))
		if err := os.WriteFile(list, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	default:
		t.Errorf("new, and to be kept for ever; unexport them, or accept them with -update:\n%s", strings.Join(added, "\n"))
	}
}

// exported returns one line for each name that other modules can use.
func exported(t *testing.T) (names []string) {
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "internal" || entry.Name() == "testdata":
			return fs.SkipDir
		case !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, declaration := range file.Decls {
			for _, name := range declared(declaration) {
				names = append(names, filepath.ToSlash(filepath.Dir(path))+": "+name)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func declared(declaration ast.Decl) (names []string) {
	switch d := declaration.(type) {
	case *ast.FuncDecl:
		receiver := typeList(d.Recv)
		if !d.Name.IsExported() || receiver != "" && !token.IsExported(strings.TrimPrefix(receiver, "*")) {
			return nil
		}
		name := strings.TrimPrefix(receiver+"."+d.Name.Name, ".")
		return []string{fmt.Sprintf("%s(%s) (%s)", name, typeList(d.Type.Params), typeList(d.Type.Results))}
	case *ast.GenDecl:
		counted := false
		for i, spec := range d.Specs {
			switch s := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, typeAndFields(s)...)
			case *ast.ValueSpec:
				place := ""
				if counted = len(s.Values) == 0 && counted || len(s.Values) > 0 && strings.Contains(types.ExprString(s.Values[0]), "iota"); counted {
					place = fmt.Sprint(", iota ", i)
				}
				for _, name := range s.Names {
					if name.IsExported() {
						names = append(names, name.Name+" "+d.Tok.String()+place)
					}
				}
			}
		}
	}
	return names
}

func typeAndFields(s *ast.TypeSpec) []string {
	if !s.Name.IsExported() {
		return nil
	}
	var members *ast.FieldList
	names := []string{s.Name.Name + " "}
	switch definition := s.Type.(type) {
	case *ast.StructType:
		members, names[0] = definition.Fields, names[0]+"struct"
	case *ast.InterfaceType:
		members, names[0] = definition.Methods, names[0]+"interface"
	default:
		return []string{names[0] + types.ExprString(definition)}
	}
	for _, member := range members.List {
		if member.Names == nil {
			names = append(names, s.Name.Name+" embeds "+types.ExprString(member.Type))
		}
		for _, name := range member.Names {
			if name.IsExported() {
				names = append(names, s.Name.Name+"."+name.Name+" "+types.ExprString(member.Type))
			}
		}
	}
	return names
}

// typeList returns the types of parameters without their names, which are free to change.
func typeList(fields *ast.FieldList) string {
	if fields == nil {
		return ""
	}
	var list []string
	for _, field := range fields.List {
		list = append(list, slices.Repeat([]string{types.ExprString(field.Type)}, max(len(field.Names), 1))...)
	}
	return strings.Join(list, ", ")
}
