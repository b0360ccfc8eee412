import { raw } from 'hast-util-raw';
import { stringifyFully } from '../../src/markdown/html/stringify.ts';

const added = ['loading', 'tabIndex', 'dataLanguage', 'ariaLevel'];
const block = /^(p|div|ul|ol|li|blockquote|h\d|hr|pre|table|thead|tbody|tr|td|th)$/;

/** HTML as a browser reads it, less what every post is given: ids of headings, highlighting, boxes and captions. */
export function shapeOf(html) {
  const plain = (node, inPre) => {
    if (node.type !== 'element') return [node];
    const { tagName, properties } = node;
    const children = tidy(node, inPre || tagName === 'pre');
    const [name] = properties.className ?? [];
    if (name === 'table-box' || (inPre && tagName === 'span')) return children;
    if (tagName === 'figure') {
      const [image, caption] = children;
      image.properties.title = caption.children[0].value;
      return [{ ...node, tagName: 'p', children: [image] }];
    }
    for (const key of /^h\d$/.test(tagName) ? [...added, 'id'] : added) delete properties[key];
    if (properties.className) properties.className = properties.className.filter((each) => each !== 'hljs');
    return [{ ...node, children }];
  };
  const tidy = (parent, inPre) => {
    const nodes = parent.children.flatMap((node) => plain(node, inPre));
    const isEdge = (node) => !node || block.test(node.tagName);
    return nodes.filter(
      (node, index) =>
        inPre || node.type !== 'text' || node.value.trim() || !(isEdge(nodes[index - 1]) || isEdge(nodes[index + 1])),
    );
  };
  const tree = raw({ type: 'root', children: [{ type: 'raw', value: html.trim() }] });
  return stringifyFully({ type: 'root', children: tidy(tree, false) }).trim();
}
