import { useMemo } from 'react';
import type { Picture } from '@/views';
import { layoutPicture } from '@/views/render';
import { useLanguage } from '../state';
import { SceneSvg } from './scene-svg';

interface PictureViewProps {
  picture: Picture;
  label: string;
  width: number;
  /** The most that it may take. */
  height: number;
}

export function PictureView({ picture, label, width, height }: PictureViewProps) {
  const language = useLanguage();
  const scene = useMemo(
    () => layoutPicture(picture, { width, height, language }),
    [picture, width, height, language],
  );
  return <SceneSvg scene={scene} label={label} />;
}
