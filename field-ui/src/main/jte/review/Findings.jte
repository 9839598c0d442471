@import org.towerlog.ui.Words
@import org.towerlog.ui.review.Findings
@param Findings view
@if(view.open().isEmpty())
  <p class="notice good">The checks have found nothing that needs a look.</p>
@endif
!{int shown = Math.min(Findings.SHOWN, view.open().size());}
@template.review.FindingList(view, view.open().subList(0, shown))
@if(shown < view.open().size())
  <details>
    <summary>${view.open().size() - shown} earlier</summary>
    @template.review.FindingList(view, view.open().subList(shown, view.open().size()))
  </details>
@endif
@if(!view.dismissed().isEmpty())
  <details>
    <summary>${view.dismissed().size()} dismissed</summary>
    <ul>
      @for(var item : view.dismissed())
        <li>
          <a href="${item.href()}">${Words.day(item.date())}</a> ${item.text()}
          <em>${item.note()}</em>
        </li>
      @endfor
    </ul>
  </details>
@endif
