export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Pixels left around a picture that is fitted, and the least of it that stays in view. */
const MARGIN = 32;
const MOST_FITTED = 2.5;
const MOST_SCALE = 12;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Zooms and pans a picture on a stage. Points count from the stage's top left corner. */
export class Camera {
  private scale = 1;
  private x = 0;
  private y = 0;
  private readonly picture: SVGSVGElement;
  private readonly stage: HTMLElement;

  constructor(picture: SVGSVGElement, stage: HTMLElement) {
    this.picture = picture;
    this.stage = stage;
    // It may have been drawn shrunken, to fit its column.
    const { width, height } = picture.viewBox.baseVal;
    Object.assign(picture.style, { width: `${width}px`, height: `${height}px` });
  }

  get middle(): Point {
    return { x: this.stage.clientWidth / 2, y: this.stage.clientHeight / 2 };
  }

  fit(): void {
    const { width, height } = this.picture.viewBox.baseVal;
    this.scale = this.fittedScale();
    this.moveTo(this.middle.x - (width * this.scale) / 2, this.middle.y - (height * this.scale) / 2);
  }

  /** What is under `point` stays there. */
  zoom(factor: number, point: Point = this.middle): void {
    const scale = clamp(this.scale * factor, Math.min(1, this.fittedScale()) / 2, MOST_SCALE);
    const change = scale / this.scale;
    this.scale = scale;
    this.moveTo(point.x - (point.x - this.x) * change, point.y - (point.y - this.y) * change);
  }

  pan(right: number, down: number): void {
    this.moveTo(this.x + right, this.y + down);
  }

  private fittedScale(): number {
    const { width, height } = this.picture.viewBox.baseVal;
    const { clientWidth, clientHeight } = this.stage;
    return Math.min(
      MOST_FITTED,
      Math.max(1, clientWidth - MARGIN) / width,
      Math.max(1, clientHeight - MARGIN) / height,
    );
  }

  private moveTo(x: number, y: number): void {
    const { width, height } = this.picture.viewBox.baseVal;
    this.x = clamp(x, MARGIN - width * this.scale, this.stage.clientWidth - MARGIN);
    this.y = clamp(y, MARGIN - height * this.scale, this.stage.clientHeight - MARGIN);
    this.picture.style.transform = `translate(${this.x}px,${this.y}px) scale(${this.scale})`;
  }
}
