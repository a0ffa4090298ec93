// Passes the pointer, the keys and dropped files to the server, which does everything else.

/** @typedef {{invokeMethodAsync: (method: string, ...args: unknown[]) => Promise<unknown>}} Component */

/**
 * @typedef {object} CanvasEvent
 * @property {"down" | "move" | "up" | "wheel" | "size"} kind
 * @property {number} x Pixels from the canvas's left edge; for "size", its width.
 * @property {number} y Pixels from the canvas's top edge; for "size", its height.
 * @property {number} amount For "down", the button; for "wheel", the pixels scrolled; otherwise 0.
 * @property {boolean} isAltDown
 */

const MERGEABLE_KINDS = ["move", "wheel", "size"];
const PIXELS_PER_WHEEL_LINE = 30;
const FUNCTION_KEY = /^F\d/;

/**
 * @param {HTMLElement} canvas
 * @param {Component} component
 */
export function watchCanvas(canvas, component) {
  const send = createSender(canvas, component);
  watchPointer(canvas, send);
  watchSize(canvas, send);
  watchKeys(canvas, component);
}

/** @param {Component} component */
export function watchPage(component) {
  watchShortcuts(component);
  watchFiles();

  const downloads = document.getElementById("downloads");
  downloads?.addEventListener("click", () => downloads.hidePopover());
  document.body.dataset.ready = "";
}

export function showDialog() {
  const dialog = /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog:not([open])"));
  dialog?.showModal();
}

/** @returns {Promise<number>} That of the uploaded picture, as the browser shows it; 0 if it is not a picture. */
export async function heightOverWidthOfUpload() {
  const file = uploadInput().files?.[0];
  if (!file?.type.startsWith("image/")) {
    return 0;
  }

  try {
    const image = await createImageBitmap(file);
    return image.height / image.width;
  } catch {
    return 0;
  }
}

/**
 * One event is on its way at a time, and moves that pile up behind it are merged, so a drag never falls behind.
 * @param {HTMLElement} canvas
 * @param {Component} component
 * @returns {(event: CanvasEvent) => void}
 */
function createSender(canvas, component) {
  /** @type {CanvasEvent[]} */
  const queue = [];
  let isSending = false;

  return async (event) => {
    enqueue(queue, event);
    if (isSending) {
      return;
    }

    isSending = true;
    while (queue.length > 0) {
      const { kind, x, y, amount, isAltDown } = /** @type {CanvasEvent} */ (queue.shift());

      // While the connection is down, gestures are dropped.
      await component.invokeMethodAsync("OnCanvasEvent", kind, x, y, amount, isAltDown).catch(() => {});
    }

    isSending = false;
    canvas.dataset.ready = "";
  };
}

/**
 * @param {CanvasEvent[]} queue
 * @param {CanvasEvent} event
 */
function enqueue(queue, event) {
  const last = queue.at(-1);
  if (last?.kind === event.kind && MERGEABLE_KINDS.includes(event.kind)) {
    event.amount += last.amount;
    queue.pop();
  }

  queue.push(event);
}

/**
 * @param {HTMLElement} canvas
 * @param {(event: CanvasEvent) => void} send
 */
function watchPointer(canvas, send) {
  /**
   * @param {CanvasEvent["kind"]} kind
   * @param {MouseEvent} event
   * @param {number} amount
   */
  function report(kind, event, amount = 0) {
    const box = canvas.getBoundingClientRect();
    send({ kind, x: event.clientX - box.left, y: event.clientY - box.top, amount, isAltDown: event.altKey });
  }

  /** @param {WheelEvent} event */
  function reportWheel(event) {
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    report("wheel", event, isInPixels ? event.deltaY : event.deltaY * PIXELS_PER_WHEEL_LINE);
  }

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);

    // Leaving a field first lets its change reach the server before the selection moves.
    canvas.focus();
    report("down", event, event.button);
  });
  canvas.addEventListener("pointermove", (event) => {
    const isDragging = event.buttons !== 0;
    const showsCursor = !canvas.matches(".select, .model");
    if (isDragging || showsCursor) {
      report("move", event);
    }
  });
  canvas.addEventListener("pointerup", (event) => report("up", event));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", reportWheel, { passive: false });
}

/**
 * @param {HTMLElement} canvas
 * @param {(event: CanvasEvent) => void} send
 */
function watchSize(canvas, send) {
  const observer = new ResizeObserver(() => {
    if (canvas.isConnected) {
      send({ kind: "size", x: canvas.clientWidth, y: canvas.clientHeight, amount: 0, isAltDown: false });
    }
  });
  observer.observe(canvas);
}

/**
 * @param {HTMLElement} canvas
 * @param {Component} component
 */
function watchKeys(canvas, component) {
  canvas.addEventListener("keydown", (event) => {
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    const belongsToBrowser = hasModifier || event.key === "Tab" || FUNCTION_KEY.test(event.key);
    if (!belongsToBrowser) {
      event.preventDefault();
      component.invokeMethodAsync("OnKey", event.key.toLowerCase(), event.shiftKey);
    }
  });
}

/** @param {Component} component */
function watchShortcuts(component) {
  document.addEventListener("keydown", (event) => {
    const command = commandOf(event);
    const target = event.target;
    const isTyping = target instanceof HTMLElement && target.matches("input, textarea");

    // A text box keeps its own undo and redo.
    if (command === null || (isTyping && command !== "Save")) {
      return;
    }

    event.preventDefault();
    if (isTyping) {
      // Leaving the box sends its change, so that the change is saved too.
      target.blur();
    }

    component.invokeMethodAsync(command);
  });
}

/**
 * @param {KeyboardEvent} event
 * @returns {"Save" | "Undo" | "Redo" | null} The method of Shell.razor that the keys stand for.
 */
function commandOf(event) {
  if (!event.ctrlKey && !event.metaKey) {
    return null;
  }

  switch (event.key.toLowerCase()) {
    case "s":
      return "Save";
    case "z":
      return event.shiftKey ? "Redo" : "Undo";
    case "y":
      return "Redo";
    default:
      return null;
  }
}

function watchFiles() {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      forwardToUploadInput(event.dataTransfer.files);
    }
  });
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.matches("[data-forward]") && target.files?.length) {
      forwardToUploadInput(target.files);
      target.value = "";
    }
  });
}

/** @param {FileList} files */
function forwardToUploadInput(files) {
  const copy = new DataTransfer();
  for (const file of files) {
    copy.items.add(file);
  }

  const input = uploadInput();
  input.files = copy.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
}

/** @returns {HTMLInputElement} */
function uploadInput() {
  return /** @type {HTMLInputElement} */ (document.getElementById("upload"));
}
