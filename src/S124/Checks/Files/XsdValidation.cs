using System.Xml;
using System.Xml.Schema;
using S124.Checks.Structure;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>
/// Applies the user's XML schemas to the tree, so that the file is parsed once and in whatever encoding it has.
/// </summary>
internal sealed class XsdValidation : IInspector<DatasetFile>
{
    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Options.Schemas is not null)
        {
            Validate(file.Root, file.Options.Schemas, findings);
        }
    }

    public static void Validate(Element root, XmlSchemaSet schemas, Findings findings)
    {
        if (!schemas.GlobalElements.Contains(new XmlQualifiedName(root.Name, root.Namespace)))
        {
            findings.Add(
                SchemaChecks.Invalid,
                root.Line,
                "XSD: no schema in the folder declares the root element.",
                SchemaChecks.Qualified(root),
                "an element that the schemas declare"
            );
            return;
        }

        new Walker(root, schemas, findings).Run();
    }

    /// <summary>Feeds a tree to the runtime's validator, and reports each fault at the current element.</summary>
    private sealed class Walker
    {
        private readonly NameTable names = new();
        private readonly XmlSchemaValidator validator;
        private Element current;

        public Walker(Element root, XmlSchemaSet schemas, Findings findings)
        {
            current = root;
            validator = new XmlSchemaValidator(
                names,
                schemas,
                new XmlNamespaceManager(names),
                XmlSchemaValidationFlags.ProcessIdentityConstraints
            )
            {
                XmlResolver = null,
            };
            validator.ValidationEventHandler += (_, fault) =>
                findings.Add(
                    SchemaChecks.Invalid,
                    current.Line,
                    $"XSD: {fault.Message}",
                    SchemaChecks.Qualified(current),
                    "what the schema declares"
                );
        }

        public void Run()
        {
            validator.Initialize();
            Visit(current);
            validator.EndValidation();
        }

        private void Visit(Element element)
        {
            current = element;
            validator.ValidateElement(
                names.Add(element.Name),
                names.Add(element.Namespace),
                schemaInfo: null,
                xsiType: null,
                xsiNil: element.Attribute("nil", Namespaces.Xsi),
                xsiSchemaLocation: null,
                xsiNoNamespaceSchemaLocation: null
            );
            foreach (var (name, space, value) in element.Attributes)
            {
                if (space != Namespaces.Xsi)
                {
                    validator.ValidateAttribute(names.Add(name), names.Add(space), value, schemaInfo: null);
                }
            }

            validator.ValidateEndOfAttributes(schemaInfo: null);
            if (element.Value.Length > 0)
            {
                validator.ValidateText(element.Text);
            }
            else if (element.Text.Length > 0)
            {
                validator.ValidateWhitespace(element.Text);
            }

            Array.ForEach(element.Children, Visit);
            current = element;
            validator.ValidateEndElement(schemaInfo: null);
        }
    }
}
