using System.Xml;
using System.Xml.Schema;
using S124.Checks.Structure;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>Applies the user's XML schemas to the tree, so that the file is parsed once and in whatever encoding it has.</summary>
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

        var names = new NameTable();
        var validator = new XmlSchemaValidator(
            names,
            schemas,
            new XmlNamespaceManager(names),
            XmlSchemaValidationFlags.ProcessIdentityConstraints
        )
        {
            XmlResolver = null,
        };
        var current = root;
        validator.ValidationEventHandler += (_, fault) =>
            findings.Add(
                SchemaChecks.Invalid,
                current.Line,
                $"XSD: {fault.Message}",
                SchemaChecks.Qualified(current),
                "what the schema declares"
            );
        validator.Initialize();
        Visit(root);
        validator.EndValidation();

        void Visit(Element element)
        {
            current = element;
            validator.ValidateElement(
                names.Add(element.Name),
                names.Add(element.Namespace),
                null,
                null,
                element.Attribute("nil", Namespaces.Xsi),
                null,
                null
            );
            foreach (
                var (name, space, value) in element.Attributes.Where(attribute => attribute.Namespace != Namespaces.Xsi)
            )
            {
                validator.ValidateAttribute(names.Add(name), names.Add(space), value, null);
            }

            validator.ValidateEndOfAttributes(null);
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
            validator.ValidateEndElement(null);
        }
    }
}
