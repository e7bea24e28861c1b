// Each editor loads a page and saves it again, in its own spelling.
import Image from '@tiptap/extension-image';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import { TableKit } from '@tiptap/extension-table';
import { MarkdownManager } from '@tiptap/markdown';
import StarterKit from '@tiptap/starter-kit';
import { Window } from 'happy-dom';
import { format } from 'prettier';
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';

// Tiptap reads HTML through the browser's parser.
globalThis.window = new Window();

const unified = remark().use(remarkFrontmatter).use(remarkGfm);
const tiptap = new MarkdownManager({ extensions: [StarterKit, TableKit, Image, TaskList, TaskItem] });

export const editors = {
  Prettier: (page) => format(page, { parser: 'markdown', proseWrap: 'always', printWidth: 60, embeddedLanguageFormatting: 'off' }),
  remark: (page) => String(unified.processSync(page)),

  // Tiptap knows no front matter, so the systems that embed it hand it only the body.
  Tiptap: (page) => {
    const frontMatter = /^---\n.*?\n---\n+/s.exec(page)?.[0] ?? '';
    return frontMatter + tiptap.serialize(tiptap.parse(page.slice(frontMatter.length)));
  },
};
