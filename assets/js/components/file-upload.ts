import {
  type Api,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/file-upload";
import { type Context, defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { localeOf } from "../shared/text/locale";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";
import { drawThumbnail } from "./file-upload/thumbnail";

interface Data extends Shape {
  /** `texts` has one for each of LiveView's errors, and for `failed` and `remove`. */
  options: Options<ZagProps, { texts?: Record<string, string> }>;
  state: {
    /** The files that were picked or dropped, by `keyOf`. */
    files?: Map<string, WeakRef<File>>;
    /** The next change comes from a form's reset, for which a native input fires no event. */
    isQuiet?: boolean;
    /** The input's events are our own, so its handlers must let them pass. */
    isAnnouncing?: boolean;
  };
}

interface ExtraProps {
  announce(): void;
}

type Upload = Context<Api, Data>;
type Listed = { file: File; type: "accepted" | "rejected"; errors: string[] };

const inner = internalsOf<Service>;

/** Zag's errors, under the names that LiveView has for them. */
const ERRORS: Record<string, string> = {
  FILE_TOO_LARGE: "too_large",
  FILE_TOO_SMALL: "too_small",
  FILE_INVALID_TYPE: "not_accepted",
  TOO_MANY_FILES: "too_many_files",
  FILE_EXISTS: "duplicate",
};

const keyOf = (file: File) => `${file.size} ${file.name}`;
const inputOf = ({ el }: Upload) => el.querySelector("input[type=file]") as HTMLInputElement;
const describe = ({ name, size, type }: File) => ({ name, size, type });
const describeRejected = ({ file, errors }: Omit<Listed, "type">) => ({
  ...describe(file),
  errors,
});

const listed = (api: Api): Listed[] => [
  ...api.acceptedFiles.map((file): Listed => ({ file, type: "accepted", errors: [] })),
  ...api.rejectedFiles.map((rejection): Listed => ({ ...rejection, type: "rejected" })),
];

/** The file of a row that the client made. A row of LiveView's has none. */
const rowOf = (api: Api, item: Item) =>
  (item.el.matches("[data-part=item]") ? listed(api)[item.index] : undefined) as Listed;

/** The picker replaces an input's files, and a patch empties it. It must hold the accepted ones. */
function fillInput(api: Api, upload: Upload): void {
  const transfer = new DataTransfer();
  for (const file of api.acceptedFiles) transfer.items.add(file);
  inputOf(upload).files = transfer.files;
}

/**
 * Fires a native input's events when the accepted files have changed, whether by a pick, a drop or a
 * removal. Those of the pick itself are held back, since its files may all be refused.
 */
function announce(upload: Upload): void {
  const { state, api } = upload;
  const isQuiet = state.isQuiet || upload.origin === "server";
  state.isQuiet = false;
  fillInput(api, upload);
  if (isQuiet) return;
  state.isAnnouncing = true;
  for (const type of ["input", "change"])
    inputOf(upload).dispatchEvent(new Event(type, { bubbles: true }));
  state.isAnnouncing = false;
}

function takePicked(upload: Upload): void {
  const files = [...(inputOf(upload).files ?? [])];
  fillInput(upload.api, upload);
  if (files.length) inner(upload).send({ type: "FILE.SELECT", files });
}

/** LiveView keeps its files to itself, so those for previews are noted as they come in. */
function noteFiles(files: FileList | null | undefined, { state }: Upload): void {
  for (const file of files ?? []) state.files?.set(keyOf(file), new WeakRef(file));
}

export default defineComponent({
  name: "file-upload",
  machine: override<typeof machine, ExtraProps>(machine, {
    actions: { syncInputElement: ({ prop }) => queueMicrotask(prop("announce")) },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: (api, upload) => !listed(api).length && !upload.part("item-size-text"),
  props: (options, upload): Partial<ZagProps> & ExtraProps => ({
    ...(options.language && { locale: localeOf(options) }),
    announce: () => upload.part("hidden-input") && announce(upload),
  }),

  repeat: {
    "item-group": (api) =>
      listed(api).map(({ file, type }, index) => ({ value: `${type} ${keyOf(file)}`, index })),
  },
  item: (item, { api }) => rowOf(api, item) ?? {},
  parts: {
    root: (api, _item, upload) => ({
      ...api.getRootProps(),
      onInputCapture: () => noteFiles(inputOf(upload).files, upload),
      onDropCapture: (event: DragEvent) => noteFiles(event.dataTransfer?.files, upload),
    }),
    // A label around the input needs only the dragging: the browser does the rest.
    dropzone(api, _item, upload) {
      const props: Props = api.getDropzoneProps();
      if (!upload.part("dropzone")?.matches("label:has(input)")) return props;
      return Object.fromEntries(Object.entries(props).filter(([key]) => /^(data-|onDr)/.test(key)));
    },
    "hidden-input"(api, _item, upload) {
      const { name, tabIndex, style, "aria-hidden": hidden, ...props } = api.getHiddenInputProps();
      const isTheControl = inputOf(upload).closest("label[data-part=dropzone]");
      return {
        ...props,
        ...(name && { name }),
        ...(!isTheControl && { tabIndex, style, "aria-hidden": hidden }),
        onClick: isTheControl ? undefined : (event: Event) => event.stopPropagation(),
        onInput(event: Event) {
          if (upload.state.isAnnouncing) return;
          event.stopPropagation();
          takePicked(upload);
        },
      };
    },
    "item-preview"(api, item, { state }) {
      const file = rowOf(api, item)?.file ?? state.files?.get(item.value)?.deref();
      const canvas = item.el.matches("canvas") ? item.el : item.el.querySelector("canvas");
      if (file && canvas) drawThumbnail(canvas as HTMLCanvasElement, file);
      return { "aria-hidden": true };
    },
    "item-name": (api, item) => ({ children: rowOf(api, item).file.name }),
    "item-size-text": (api, item) => ({
      children: api.getFileSize(
        rowOf(api, item)?.file ?? ({ size: Number.parseInt(item.value, 10) } as File),
      ),
    }),
    "item-error"(api, item, { options }) {
      const { errors } = rowOf(api, item);
      const texts = errors.map((error) => options.texts?.[ERRORS[error] ?? "failed"] ?? error);
      return { role: "alert", hidden: !errors.length, children: texts.join(" ") };
    },
    "item-delete-trigger"(api, item, upload) {
      const row = rowOf(api, item);
      const props = api.getItemDeleteTriggerProps(row);
      const label = upload.options.texts?.remove ?? "Remove %{name}";
      return {
        ...props,
        "aria-label": label.replace("%{name}", () => row.file.name),
        onClick(event: MouseEvent) {
          inputOf(upload).focus();
          props.onClick?.(event as never);
        },
      };
    },
  },
  painted(api, upload) {
    if (api.acceptedFiles.length && !inputOf(upload).files?.length) fillInput(api, upload);
  },

  events: {
    "file-accept": ({ files }) => ({ files: files.map(describe) }),
    "file-reject": ({ files }) => (files.length ? { files: files.map(describeRejected) } : null),
    "file-changed": ({ acceptedFiles, rejectedFiles }) => ({
      acceptedFiles: acceptedFiles.map(describe),
      rejectedFiles: rejectedFiles.map(describeRejected),
    }),
  },
  commands: {
    openFilePicker: (_api, _params, upload) => inputOf(upload).click(),
    deleteFile(api, { name }) {
      for (const { file, type } of listed(api)) if (file.name === name) api.deleteFile(file, type);
    },
  },

  // The native input submits itself. This only makes it a control to labels and fieldsets.
  formValue: () => undefined,
  // LiveView's rows need their sizes, and files that are picked already need their rows.
  eager: ({ el }) =>
    !!el.querySelector("[data-part=item-size-text]") ||
    !!el.querySelector<HTMLInputElement>("[data-part=hidden-input]")?.files?.length,
  setup(upload) {
    upload.state.files = new Map();
    const input = inputOf(upload);
    if (!upload.part("hidden-input")) return;
    // Files may have been picked before the script ran. A pick that wakes it is listed by then.
    const frame = requestAnimationFrame(() => listed(upload.api).length || takePicked(upload));

    const listening = new AbortController();
    const { signal } = listening;
    const holdBack = (event: Event) => upload.state.isAnnouncing || event.stopPropagation();
    const clear = (event: Event) => {
      if (event.target !== input.form || event.defaultPrevented) return;
      upload.state.isQuiet = upload.api.acceptedFiles.length > 0;
      upload.api.clearFiles();
    };
    input.addEventListener("change", holdBack, { signal });
    document.addEventListener("reset", clear, { signal });
    return () => {
      cancelAnimationFrame(frame);
      listening.abort();
    };
  },
});
