@import org.towerlog.ui.Words
@param org.towerlog.ui.imports.OddityList view
!{var shown = view.places().stream().limit(200).toList();}
<details class="oddity">
  <summary>${view.what()} (${Words.fish(view.times())})</summary>
  <ul>
    @for(var place : shown)<li>${place}</li>@endfor
    @if(view.times() > shown.size())
      <li>and ${Words.fish(view.times() - shown.size())} more</li>
    @endif
  </ul>
</details>
